package sudokulab.io.read.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;

/**
 * Divides rows into grids. Rows that do not divide evenly are split at their widest gaps, until
 * each part is a grid or a mistake.
 *
 * @param demanded the size of every grid, or 0 for any
 */
record GridDivider(int demanded, Consumer<Found> found) {
  /** Reads the rows between two titles. */
  void read(List<Row> rows) {
    divide(Margins.withoutPadding(rows), true);
  }

  private void divide(List<Row> all, boolean alone) {
    List<List<Cells>> beside = all.isEmpty() ? List.of() : SideBySide.cut(all, demanded);
    beside.forEach(grids -> found.accept(Found.of(grids)));
    if (!all.isEmpty() && beside.isEmpty()) {
      List<Row> rows = Margins.strip(all);
      // Rows that make exactly one grid have no neighbour to borrow from, however they are spaced.
      boolean square = alone && rows.size() >= Rules.MIN_SIZE && Row.haveWidth(rows, rows.size());
      divide(rows, Row.commonWidth(rows), square && !Row.arePuzzles(rows, demanded));
    }
  }

  private void divide(List<Row> rows, int width, boolean square) {
    boolean spacers = rows.size() != width && rows.stream().anyMatch(row -> row.isOnly(""));
    List<List<Row>> parts = splitAtWidestGaps(rows);
    if (square || (!spacers && dividesEvenly(rows, width))) {
      for (int top = 0; top < rows.size(); top += width) {
        addGrid(Margins.strip(rows.subList(top, top + width)), "");
      }
    } else if (isFolded(rows, width)) {
      found.accept(Found.of(List.of(Row.join(rows))));
    } else if (parts.size() > 1 && !areBands(parts, width)) {
      parts.forEach(part -> divide(part, false));
    } else if (spacers) {
      divideSheet(rows, width);
    } else if (Row.arePuzzles(rows, demanded) || (width > 12 && rows.size() * 2 < width)) {
      rows.forEach(row -> found.accept(Found.of(List.of(Row.join(List.of(row))))));
    } else {
      refuse(rows, width);
    }
  }

  /** Reports a mistake for each grid that the rows seem to be, so later ones keep their place. */
  private void refuse(List<Row> rows, int width) {
    int grids = Math.max(1, Math.round((float) rows.size() / Math.max(Rules.MIN_SIZE, width)));
    String uneven = "blank lines or borders divide these rows into groups of different sizes";
    boolean whole = rows.size() % width == 0 && width >= Rules.MIN_SIZE;
    IntStream.range(0, grids).forEach(grid -> addGrid(rows, whole ? uneven : ""));
  }

  /** One grid may stand with a cell on each line, as in indented JSON, or with a band on each. */
  private boolean isFolded(List<Row> rows, int width) {
    int side = Cells.sideOf(rows.size() * width);
    boolean bands =
        side > 0 && (side == 9 || side == demanded) && width > side && width % side == 0;
    return side >= Rules.MIN_SIZE && (width == 1 || bands) && Row.haveWidth(rows, width);
  }

  /**
   * An empty row of a sheet may be part of a grid or lie between two. An even rhythm tells which.
   */
  private void divideSheet(List<Row> rows, int size) {
    List<Row> used = Row.used(rows);
    for (int spacing = 2;
        spacing >= 0 && size >= Rules.MIN_SIZE && used.size() % size != 0;
        spacing--) {
      int period = size + spacing;
      int grids = (rows.size() + spacing) / period;
      IntPredicate fits = i -> (i % period < size && i < grids * period) || rows.get(i).isOnly("");
      if (grids > 1
          && rows.size() <= grids * period
          && IntStream.range(0, rows.size()).allMatch(fits)) {
        IntStream.range(0, grids)
            .forEach(i -> divide(rows.subList(i * period, i * period + size), false));
        return;
      }
    }
    divide(used, false);
  }

  private boolean dividesEvenly(List<Row> rows, int size) {
    boolean even =
        size >= Rules.MIN_SIZE && rows.size() % size == 0 && !Row.arePuzzles(rows, demanded);
    for (int top = 0; even && top < rows.size(); top += size) {
      List<Row> grid = rows.subList(top, top + size);
      boolean apart =
          grid.get(0).gap() > 0 || innerGaps(grid).equals(innerGaps(rows.subList(0, size)));
      even =
          apart
              && Row.commonWidth(grid) == size
              && hasEvenBands(grid)
              && !Row.arePuzzles(grid, demanded);
    }
    return even;
  }

  private static List<Integer> innerGaps(List<Row> grid) {
    return grid.stream().skip(1).map(Row::gap).toList();
  }

  /** Blank lines inside a grid must be alike, and cut it into equal bands. */
  private static boolean hasEvenBands(List<Row> grid) {
    List<Integer> blanks = innerGaps(grid).stream().map(gap -> gap / Row.BLANK).toList();
    int band = 1 + (int) blanks.stream().takeWhile(count -> count == 0).count();
    IntPredicate even = i -> blanks.get(i) == ((i + 1) % band == 0 ? blanks.get(band - 1) : 0);
    return band == 1
        ? !blanks.contains(0)
        : grid.size() % band == 0 && IntStream.range(0, blanks.size()).allMatch(even);
  }

  private static List<List<Row>> splitAtWidestGaps(List<Row> rows) {
    int widest = rows.stream().skip(1).mapToInt(Row::gap).max().orElse(0);
    List<List<Row>> parts = new ArrayList<>();
    for (int start = 0, i = 1; i <= rows.size(); i++) {
      // Taking those near the widest too keeps the recursion shallow whatever the gaps.
      if (i == rows.size() || (widest > 0 && rows.get(i).gap() * 4 > widest * 3)) {
        parts.add(rows.subList(start, i));
        start = i;
      }
    }
    return parts;
  }

  private static boolean areBands(List<List<Row>> parts, int size) {
    Predicate<List<Row>> fits =
        part -> Math.abs(Row.commonWidth(part) - size) <= 1 || part.get(0).isOnly("");
    return parts.stream().allMatch(fits.and(part -> part.size() * 2 <= size + 1));
  }

  private void addGrid(List<Row> rows, String problem) {
    int size = rows.size();
    int height = rows.get(0).boxes();
    boolean drawn = height > 1 && height < size && size % height == 0 && size <= Rules.MAX_SIZE;
    for (int i = 1; i < size && drawn; i++) {
      drawn = rows.get(i).boxes() == height && (rows.get(i).gap() > 0) == (i % height == 0);
    }
    Rules box = drawn ? Rules.boxes(height, size / height) : null;
    Flaw flaw = problem.isEmpty() ? Row.flaw(rows) : new Flaw(rows.get(0).line(), problem);
    List<Cells> cells = List.of(Row.join(rows.subList(Math.max(0, size - Row.WIDEST), size)));
    long line = flaw == null ? rows.get(0).line() : flaw.line;
    found.accept(
        new Found(
            line, cells, box, flaw == null ? "" : flaw.problem(), !hasEvenBands(rows), false));
  }
}
