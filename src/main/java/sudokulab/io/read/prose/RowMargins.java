package sudokulab.io.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes from around a block of rows what only dresses it. No digit goes but a row's or column's
 * number.
 */
final class RowMargins {
  private RowMargins() {}

  /** Returns the rows without a heading, numbers, bullets, dashes between cells or a full stop. */
  static List<List<String>> without(List<List<String>> block, int size) {
    List<List<String>> rows = new ArrayList<>(block);
    if (rows.size() == size + 1 && isHeading(rows.get(0))) {
      rows.remove(0);
    }
    int width = rows.size() == 1 && rows.get(0).size() >= size * size ? size * size : size;
    if (rows.size() > 1 && areWider(rows, width) && counts(firsts(rows))) {
      rows.replaceAll(row -> row.subList(1, row.size()));
    }
    List<String> bullets = firsts(rows).stream().distinct().toList();
    boolean bulleted = rows.size() > 1 && bullets.size() == 1 && ".-*".contains(bullets.get(0));
    if (bulleted && areWider(rows, width)) {
      rows.replaceAll(row -> row.subList(1, row.size()));
    }
    rows.replaceAll(row -> withoutPunctuation(row, width));
    return rows;
  }

  private static List<String> withoutPunctuation(List<String> row, int width) {
    List<String> cells =
        row.size() > width ? row.stream().filter(cell -> !cell.equals("-")).toList() : row;
    boolean stop = cells.size() == width + 1 && ".?".contains(cells.get(width));
    return stop ? cells.subList(0, width) : cells.isEmpty() ? row : cells;
  }

  private static boolean isHeading(List<String> row) {
    return counts(row.stream().dropWhile(cell -> cell.equals(".")).toList());
  }

  private static boolean areWider(List<List<String>> rows, int width) {
    return rows.stream().allMatch(row -> row.size() > width);
  }

  private static List<String> firsts(List<List<String>> rows) {
    return rows.stream().map(row -> row.get(0)).toList();
  }

  /** Returns whether these are the numbers from 0 or from 1 in order. */
  private static boolean counts(List<String> cells) {
    int first = cells.indexOf("0") == 0 ? 0 : 1;
    return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + (first + i)));
  }
}
