package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.GridRow;

/** Cuts rows that run through several grids, which stand side by side. */
final class SideBySide {
  private static final int WIDEST_GAP = 2;

  private SideBySide() {}

  /** Returns the records in such rows, each a puzzle and perhaps its answer, or else none. */
  static List<List<Cells>> records(List<GridRow> all, int demandedSize) {
    int width = all.get(0).width();
    if (width < 2 * Rules.MIN_SIZE
        || width == demandedSize
        || all.stream().anyMatch(row -> row.width() != width)) {
      return List.of();
    }
    List<GridRow> used = GridRow.without(all, i -> all.get(i).isOnly(""), GridRow.BLANK);
    for (int size : new int[] {9, 16, 12, 6, 8, 4}) {
      List<GridRow> rows = used.size() % size == 0 ? used : all;
      int period = period(rows, size);
      if (period > 0
          && stacksEvenly(rows, size)
          && !GridRow.arePuzzles(rows, width, demandedSize)) {
        return cut(rows, size, period);
      }
    }
    return List.of();
  }

  /** Returns the distance from one grid to the next, past any empty columns between them, or 0. */
  private static int period(List<GridRow> rows, int size) {
    int width = rows.isEmpty() || rows.size() % size != 0 ? 0 : rows.get(0).width();
    for (int period = size; period <= size + WIDEST_GAP && width > size; period++) {
      int step = period;
      if ((width - size) % step == 0
          && rows.stream()
              .allMatch(
                  row ->
                      !row.exceeds(size)
                          && IntStream.range(0, width)
                              .allMatch(i -> i % step < size || row.cells().get(i).isEmpty()))) {
        return step;
      }
    }
    return 0;
  }

  /** Rows that could also be one large grid with few digits need a blank line to be several. */
  private static boolean stacksEvenly(List<GridRow> rows, int size) {
    int inner =
        IntStream.range(0, rows.size())
            .filter(i -> i % size > 0)
            .map(i -> rows.get(i).gap())
            .max()
            .orElse(0);
    int width = rows.get(0).width();
    long givens =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> !Cells.isBlank(cell))
            .count();
    int least =
        (rows.size() % width == 0 && (size != 9 || givens <= 4L * rows.size()))
            ? Math.max(inner + 1, GridRow.BLANK)
            : inner;
    return IntStream.range(1, rows.size() / size).allMatch(i -> rows.get(i * size).gap() >= least);
  }

  private static List<List<Cells>> cut(List<GridRow> rows, int size, int period) {
    List<List<Cells>> records = new ArrayList<>();
    for (int top = 0; top < rows.size(); top += size) {
      List<Cells> grids = new ArrayList<>();
      for (int left = 0; left < rows.get(0).width(); left += period) {
        int from = left;
        grids.add(
            GridRow.cellsOf(
                rows.subList(top, top + size).stream()
                    .map(row -> row.with(row.cells().subList(from, from + size)))
                    .toList()));
      }
      for (int i = 0; i < grids.size(); i++) {
        List<Cells> pair = i + 1 < grids.size() ? pair(grids.get(i), grids.get(i + 1)) : List.of();
        records.add(pair.isEmpty() ? List.of(grids.get(i)) : pair);
        i += pair.isEmpty() ? 0 : 1;
      }
    }
    return records;
  }

  /** A neighbour is an answer if it is full or keeps the givens, and otherwise one more puzzle. */
  private static List<Cells> pair(Cells left, Cells right) {
    if (left.isFull()) {
      return right.isAnsweredBy(left) ? List.of(right, left) : List.of();
    }
    return right.isFull() || left.isKeptBy(right) ? List.of(left, right) : List.of();
  }
}
