package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;

/**
 * Divides rows into grids. Rows that do not divide evenly are split at their widest gaps, until
 * each part is a grid or a mistake.
 */
final class GridDivider {
  private final RecordQueue<?> records;

  GridDivider(RecordQueue<?> records) {
    this.records = records;
  }

  /** Rows that make exactly one grid have no neighbour to borrow from, however they are spaced. */
  void readSection(List<GridRow> rows) {
    boolean square =
        rows.size() >= Rules.MIN_SIZE && rows.stream().allMatch(row -> row.width() == rows.size());
    if (square && !hasEvenBands(rows) && !arePuzzles(rows, rows.size(), records.options().size())) {
      records.note(
          rows.get(0).line(), "rows with uneven blank lines between them were read as one grid");
      addGrid(Margins.strip(rows));
    } else {
      read(rows);
    }
  }

  private void read(List<GridRow> all) {
    if (all.isEmpty()) {
      return;
    }
    List<GridRow> rows = Margins.strip(all);
    int size = GridRow.commonWidth(rows);
    boolean spacers = rows.size() != size && rows.stream().anyMatch(row -> row.isOnly(""));
    if (!spacers && dividesEvenly(rows, size)) {
      for (int i = 0; i < rows.size(); i += size) {
        addGrid(Margins.strip(rows.subList(i, i + size)));
      }
      return;
    }
    List<List<GridRow>> parts = splitAtWidestGaps(rows);
    if (parts.size() > 1 && !areBands(parts, size)) {
      parts.forEach(this::read);
    } else if (spacers) {
      readSheet(rows, size);
    } else if (arePuzzles(rows, size, records.options().size())
        || (size > 12 && rows.size() * 2 < size)) {
      rows.forEach(row -> records.add(Cells.on(row.line(), row.cells()), null, StatedRules.NOTHING));
    } else {
      refuse(rows, size);
    }
  }

  /**
   * An empty row of a sheet may be part of a grid or lie between two; an even rhythm tells which.
   */
  private void readSheet(List<GridRow> rows, int size) {
    List<GridRow> used = GridRow.without(rows, i -> rows.get(i).isOnly(""), GridRow.BLANK);
    for (int spacing = 2;
        spacing >= 0 && size >= Rules.MIN_SIZE && used.size() % size != 0;
        spacing--) {
      int period = size + spacing;
      int grids = (rows.size() + spacing) / period;
      boolean even =
          IntStream.range(0, rows.size())
              .allMatch(i -> (i % period < size && i < grids * period) || rows.get(i).isOnly(""));
      if (even && grids > 1 && rows.size() <= grids * period) {
        IntStream.range(0, grids).forEach(i -> read(rows.subList(i * period, i * period + size)));
        return;
      }
    }
    read(used);
  }

  /** Returns whether rows of 16, 36 or 64 cells are each a puzzle, rather than parts of one. */
  static boolean arePuzzles(List<GridRow> rows, int width, int demandedSize) {
    int side = Cells.sideOf(width);
    if (side < Rules.MIN_SIZE || demandedSize == width || demandedSize == side) {
      return side >= Rules.MIN_SIZE && demandedSize == side;
    }
    long large = rows.stream().filter(row -> row.exceeds(side)).count();
    if (rows.size() != width) {
      return large * 2 <= rows.size();
    }
    boolean drawn = rows.get(0).boxes() > 1 && rows.get(side).gap() == GridRow.BORDER;
    return large == 0 && side % 2 == 0 && !drawn;
  }

  private boolean dividesEvenly(List<GridRow> rows, int size) {
    if (size < Rules.MIN_SIZE || rows.size() % size != 0) {
      return false;
    }

    int demanded = records.options().size();
    for (int i = 0; i < rows.size(); i += size) {
      List<GridRow> grid = rows.subList(i, i + size);
      boolean apart =
          grid.get(0).gap() > 0 || innerGaps(grid).equals(innerGaps(rows.subList(0, size)));
      if (!apart
          || GridRow.commonWidth(grid) != size
          || !hasEvenBands(grid)
          || arePuzzles(grid, size, demanded)) {
        return false;
      }
    }
    return !arePuzzles(rows, size, demanded);
  }

  private static List<Integer> innerGaps(List<GridRow> grid) {
    return grid.stream().skip(1).map(GridRow::gap).toList();
  }

  /** Blank lines inside a grid must be alike, and cut it into equal bands. */
  private static boolean hasEvenBands(List<GridRow> grid) {
    int band = 1;
    while (band < grid.size() && grid.get(band).gap() < GridRow.BLANK) {
      band++;
    }
    for (int i = band; i < grid.size(); i++) {
      int expected = i % band == 0 ? grid.get(band).gap() / GridRow.BLANK : 0;
      if (band > 1 ? grid.get(i).gap() / GridRow.BLANK != expected : grid.get(i).gap() < GridRow.BLANK) {
        return false;
      }
    }
    return grid.size() % band == 0;
  }

  private static List<List<GridRow>> splitAtWidestGaps(List<GridRow> rows) {
    int widest = rows.stream().skip(1).mapToInt(GridRow::gap).max().orElse(0);
    List<List<GridRow>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= rows.size(); i++) {
      // Taking those near the widest too keeps the recursion shallow whatever the gaps.
      if (i == rows.size() || (widest > 0 && rows.get(i).gap() * 4 > widest * 3)) {
        parts.add(rows.subList(start, i));
        start = i;
      }
    }
    return parts;
  }

  private static boolean areBands(List<List<GridRow>> parts, int size) {
    return parts.stream()
        .allMatch(
            part ->
                part.size() * 2 <= size + 1
                    && (Math.abs(GridRow.commonWidth(part) - size) <= 1 || part.get(0).isOnly("")));
  }

  private void addGrid(List<GridRow> rows) {
    try {
      records.add(cellsOf(rows), null, drawnBoxes(rows));
    } catch (Flaw flaw) {
      records.reject(flaw);
    }
  }

  /** Joins the rows of one grid, or throws a {@link Flaw} that names the first of a wrong width. */
  static Cells cellsOf(List<GridRow> rows) {
    int size = GridRow.commonWidth(rows);
    if (rows.size() != size) {
      throw new Flaw(rows.get(0).line(), wrongHeight(rows.size(), size));
    }
    List<String> cells = new ArrayList<>(size * size);
    for (GridRow row : rows) {
      if (row.width() != size) {
        throw new Flaw(
            row.line(),
            "found "
                + row.width()
                + " cells in row "
                + (cells.size() / size + 1)
                + " of the grid, expected "
                + size);
      }
      cells.addAll(row.cells());
    }
    return new Cells(cells, rows.stream().map(GridRow::line).toList());
  }

  private StatedRules drawnBoxes(List<GridRow> rows) {
    int size = rows.size();
    int height = rows.get(0).boxes();
    boolean drawn = height > 1 && height < size && size % height == 0 && size <= Rules.MAX_SIZE;
    for (int i = 1; i < size && drawn; i++) {
      drawn = rows.get(i).boxes() == height && (rows.get(i).gap() > 0) == (i % height == 0);
    }
    return drawn && records.options().box() == null
        ? new StatedRules(Rules.boxes(height, size / height), List.of(), null)
        : StatedRules.NOTHING;
  }

  /**
   * Rejects one record for each grid that the rows seem to be, so that later ones keep their place.
   */
  private void refuse(List<GridRow> rows, int size) {
    int grids = Math.max(1, Math.round((float) rows.size() / Math.max(Rules.MIN_SIZE, size)));
    String problem =
        rows.size() % size == 0 && size >= Rules.MIN_SIZE
            ? "blank lines or borders cut these "
                + rows.size()
                + " rows unevenly; expected "
                + size
                + " rows together or in equal bands"
            : wrongHeight(rows.size(), size) + (grids > 1 ? " for each grid" : "");
    for (int i = 0; i < grids; i++) {
      records.reject(new Flaw(rows.get(0).line(), problem));
    }
  }

  private static String wrongHeight(int rows, int width) {
    String found =
        "found " + rows + (rows == 1 ? " row of " : " rows of ") + width + " cells, expected ";
    return found + (width < Rules.MIN_SIZE ? "at least 4 rows of 4" : width + " rows");
  }
}
