package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.StatedRules;

/**
 * Divides rows into grids. Rows that do not divide evenly are split at their widest gaps, until
 * each part is a grid or a mistake.
 */
final class GridDivider {
  private final RecordQueue records;
  private final BareGrids found;

  GridDivider(RecordQueue records, BareGrids found) {
    this.records = records;
    this.found = found;
  }

  /** Rows that make exactly one grid have no neighbour to borrow from, however they are spaced. */
  void readSection(List<GridRow> rows) {
    boolean square =
        rows.size() >= Rules.MIN_SIZE && rows.stream().allMatch(row -> row.width() == rows.size());
    if (square
        && SideBySide.records(rows, records.hints().size()).isEmpty()
        && !hasEvenBands(rows)
        && !GridRow.arePuzzles(rows, rows.size(), records.hints().size())) {
      records.note(
          rows.get(0).line(), "rows with uneven blank lines between them were read as one grid");
      addGrid(Margins.strip(rows));
    } else {
      read(rows);
    }
  }

  private void read(List<GridRow> all) {
    if (all.isEmpty() || readSideBySide(all)) {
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
    } else if (GridRow.arePuzzles(rows, size, records.hints().size())
        || (size > 12 && rows.size() * 2 < size)) {
      rows.forEach(row -> add(List.of(Cells.on(row.line(), row.cells()))));
    } else {
      refuse(rows, size);
    }
  }

  private boolean readSideBySide(List<GridRow> rows) {
    List<List<Cells>> beside = SideBySide.records(rows, records.hints().size());
    beside.forEach(this::add);
    return !beside.isEmpty();
  }

  private void add(List<Cells> grids) {
    records.attempt(() -> found.add(grids, records.stated()));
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

  private boolean dividesEvenly(List<GridRow> rows, int size) {
    if (size < Rules.MIN_SIZE || rows.size() % size != 0) {
      return false;
    }

    int demanded = records.hints().size();
    for (int i = 0; i < rows.size(); i += size) {
      List<GridRow> grid = rows.subList(i, i + size);
      boolean apart =
          grid.get(0).gap() > 0 || innerGaps(grid).equals(innerGaps(rows.subList(0, size)));
      if (!apart
          || GridRow.commonWidth(grid) != size
          || !hasEvenBands(grid)
          || GridRow.arePuzzles(grid, size, demanded)) {
        return false;
      }
    }
    return !GridRow.arePuzzles(rows, size, demanded);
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
      if (band > 1
          ? grid.get(i).gap() / GridRow.BLANK != expected
          : grid.get(i).gap() < GridRow.BLANK) {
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
    records.attempt(() -> found.add(List.of(GridRow.cellsOf(rows)), drawnBoxes(rows)));
  }

  private StatedRules drawnBoxes(List<GridRow> rows) {
    int size = rows.size();
    int height = rows.get(0).boxes();
    boolean drawn = height > 1 && height < size && size % height == 0 && size <= Rules.MAX_SIZE;
    for (int i = 1; i < size && drawn; i++) {
      drawn = rows.get(i).boxes() == height && (rows.get(i).gap() > 0) == (i % height == 0);
    }
    return drawn ? records.stated().withBase(Rules.boxes(height, size / height)) : records.stated();
  }

  /**
   * Rejects one record for each grid that the rows seem to be, so that later ones keep their place.
   */
  private void refuse(List<GridRow> rows, int size) {
    int grids = Math.max(1, Math.round((float) rows.size() / Math.max(Rules.MIN_SIZE, size)));
    String uneven =
        "blank lines or borders cut these %s rows unevenly; expected %s rows together or in equal bands";
    String problem =
        rows.size() % size == 0 && size >= Rules.MIN_SIZE
            ? uneven.formatted(rows.size(), size)
            : GridRow.wrongHeight(rows.size(), size) + (grids > 1 ? " for each grid" : "");
    for (int i = 0; i < grids; i++) {
      records.reject(new Flaw(rows.get(0).line(), problem));
    }
  }
}
