package sudokulab.io.read.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.read.record.Cells;

/** Cuts rows that run through several grids, which stand side by side. */
final class SideBySide {
  private static final int WIDEST_GAP = 2;

  private SideBySide() {}

  /** Returns the grids in such rows, each alone or with its answer, or else none. */
  static List<List<Cells>> cut(List<Row> all, int demandedSize) {
    int width = all.get(0).width();
    boolean wide =
        width >= 2 * Rules.MIN_SIZE && width != demandedSize && Row.haveWidth(all, width);
    for (int size : wide ? new int[] {9, 16, 12, 6, 8, 4} : new int[0]) {
      List<Row> rows = Row.used(all).size() % size == 0 ? Row.used(all) : all;
      for (int period = size; period <= size + WIDEST_GAP && width > size; period++) {
        if (repeats(rows, size, period)
            && stacksEvenly(rows, size)
            && !Row.arePuzzles(rows, demandedSize)) {
          return cut(rows, size, period);
        }
      }
    }
    return List.of();
  }

  /** Returns whether grids of a size start at even steps, with only empty columns between them. */
  private static boolean repeats(List<Row> rows, int size, int period) {
    Predicate<Row> fits =
        row ->
            (row.width() - size) % period == 0
                && !row.exceeds(size)
                && IntStream.range(0, row.width())
                    .allMatch(i -> i % period < size || row.cells().get(i).isEmpty());
    return !rows.isEmpty() && rows.size() % size == 0 && rows.stream().allMatch(fits);
  }

  /** Rows that could also be one large grid with few digits need a blank line to be several. */
  private static boolean stacksEvenly(List<Row> rows, int size) {
    int inner =
        IntStream.range(0, rows.size())
            .map(i -> i % size > 0 ? rows.get(i).gap() : 0)
            .max()
            .orElse(0);
    boolean sparse = size != 9 || Row.join(rows).filled() <= 4 * rows.size();
    int least =
        rows.size() % rows.get(0).width() == 0 && sparse ? Math.max(inner + 1, Row.BLANK) : inner;
    return IntStream.range(1, rows.size() / size).allMatch(i -> rows.get(i * size).gap() >= least);
  }

  private static List<List<Cells>> cut(List<Row> rows, int size, int period) {
    List<List<Cells>> records = new ArrayList<>();
    for (int top = 0; top < rows.size(); top += size) {
      Cells left = null;
      for (int column = 0; column < rows.get(0).width(); column += period) {
        int from = column;
        Cells grid =
            Row.join(
                rows.subList(top, top + size).stream()
                    .map(row -> row.part(from, from + size))
                    .toList());
        if (left != null && arePair(left, grid)) {
          records.set(records.size() - 1, List.of(left, grid));
          left = null;
        } else {
          records.add(List.of(grid));
          left = grid;
        }
      }
    }
    return records;
  }

  /** A neighbour is an answer if it is full or keeps the givens, and otherwise one more puzzle. */
  private static boolean arePair(Cells left, Cells right) {
    return left.isFull() ? right.isFilledInBy(left) : right.isFull() || left.isKeptBy(right);
  }
}
