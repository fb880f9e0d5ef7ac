package sudokulab.io.read.text;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.GridRow;

/** Leaves out the sums that a sheet shows under a grid, and to the right of it. */
final class Totals {
  private Totals() {}

  static List<GridRow> strip(List<GridRow> rows) {
    List<GridRow> body = GridRow.without(rows, i -> sumsRowsAbove(rows, i), GridRow.BLANK);
    boolean column =
        body.size() >= Rules.MIN_SIZE
            && body.stream().allMatch(row -> row.isOnly("") || endsWithSum(row))
            && body.stream().anyMatch(row -> number(row, row.width() - 1) > row.width());
    return column
        ? body.stream().map(row -> row.with(row.cells().subList(0, row.width() - 1))).toList()
        : body;
  }

  /** A label may lead the row, and the sum of all sums may end it, so its sums may be shifted. */
  private static boolean sumsRowsAbove(List<GridRow> rows, int i) {
    GridRow row = rows.get(i);
    if (i < Rules.MIN_SIZE || row.cells().stream().allMatch(cell -> cell.length() < 2)) {
      return false;
    }
    List<Integer> totals =
        IntStream.range(0, row.width())
            .mapToObj(at -> number(row, at))
            .filter(sum -> sum > 0)
            .toList();
    if (totals.stream().noneMatch(sum -> sum > row.width())) {
      return false;
    }
    for (int size = Math.max(Rules.MIN_SIZE, row.width() - 2);
        size <= Math.min(i, row.width());
        size++) {
      List<GridRow> above = rows.subList(i - size, i);
      List<Integer> sums =
          IntStream.range(0, rows.get(i - 1).width())
              .mapToObj(at -> above.stream().mapToInt(each -> number(each, at)).sum())
              .filter(sum -> sum > 0)
              .toList();
      if (Collections.frequency(totals, fullSum(size)) == size
          || (totals.size() >= size - 2 && Collections.indexOfSubList(sums, totals) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsWithSum(GridRow row) {
    int last = row.width() - 1;
    int total = number(row, last);
    return total == fullSum(last)
        || total == IntStream.range(0, last).map(at -> number(row, at)).sum();
  }

  private static int fullSum(int size) {
    return size * (size + 1) / 2;
  }

  private static int number(GridRow row, int at) {
    String cell = at < row.width() ? row.cells().get(at) : "";
    return cell.length() < 7 && Characters.isNumber(cell) ? Integer.parseInt(cell) : 0;
  }
}
