package sudokulab.io.read.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.scan.Tokens;

/** The cells of one sheet that are not empty. */
final class Worksheet {
  /** An empty row further than this from the last one in use is part of no grid. */
  private static final int NEAR = 9;

  final String name;
  private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
  private final IntSummaryStatistics digitRows = new IntSummaryStatistics();
  private final IntSummaryStatistics digitColumns = new IntSummaryStatistics();

  /** The height and width of each merged block that holds a digit. */
  private final List<List<Integer>> merges = new ArrayList<>();

  private int width;
  private long cells;

  Worksheet(String name) {
    this.name = name;
  }

  /** Fills a cell, and returns roughly how many bytes that took. */
  int put(int row, int column, String text) {
    List<String> fields = rows.computeIfAbsent(row, key -> new ArrayList<>(2));
    int before = fields.size();
    fields.addAll(Collections.nCopies(Math.max(0, column + 1 - before), ""));
    fields.set(column, text);
    width = Math.max(width, column + 1);
    cells++;
    if (text.length() <= 2) {
      digitRows.accept(row);
      digitColumns.accept(column);
    }
    return (before == 0 ? 100 : 0) + 6 * (fields.size() - before);
  }

  void merge(int row, int column, int height, int columns) {
    if (cell(row, column).matches("..?") && Math.min(height, columns) > 0) {
      merges.add(List.of(height, columns));
    }
  }

  long area() {
    return (long) rows.size() * width;
  }

  /** Returns the sheet as CSV, with a line for each row. */
  String csv() {
    boolean grid = digitRows.getCount() * 3 > cells * 2;
    if (grid && merges.size() >= 4) {
      return unmerged().csv();
    }
    // A sheet does not record the empty rows and columns that may end a 9x9.
    int down = digitRows.getMax() - digitRows.getMin() + 1;
    int across = digitColumns.getMax() - digitColumns.getMin() + 1;
    boolean square = digitRows.getMax() == 8 && digitColumns.getMax() == 8;
    int span = Math.max(down, across);
    boolean nine = grid && !square && span == 9 && Math.min(down, across) >= 7;
    int used = Math.max(width, nine ? digitColumns.getMin() + 9 : 0);
    int end = Math.max(rows.lastKey() + 1, nine ? digitRows.getMin() + 9 : 0);
    // Margins above and to the left must not make a larger square of a grid.
    int columns = used + ((grid && used == end && used > span) ? 1 : 0);
    IntPredicate near =
        row -> grid ? !rows.subMap(row - NEAR, row + NEAR).isEmpty() : rows.containsKey(row);
    return String.join(
        "\n",
        IntStream.range(0, end).mapToObj(row -> line(row, near.test(row) ? columns : 0)).toList());
  }

  private String line(int row, int columns) {
    StringJoiner line = new StringJoiner(",");
    for (int column = 0; column < columns; column++) {
      String field = cell(row, column).replace("\r", "").replace('\n', Tokens.BREAK_IN_FIELD);
      line.add(Tokens.hasAny(field, ",\"") ? '"' + field.replace("\"", "\"\"") + '"' : field);
    }
    return line.toString();
  }

  /** Returns the sheet with one cell for each merged block. */
  private Worksheet unmerged() {
    boolean alike = merges.size() >= digitRows.getCount() && Set.copyOf(merges).size() == 1;
    Flaw.when(!alike, digitRows.getMin() + 1, "the grid has merged cells of different shapes");
    Worksheet plain = new Worksheet(name);
    for (int row : rows.keySet()) {
      IntStream digits = IntStream.range(0, width).filter(at -> cell(row, at).matches("..?"));
      digits.forEach(
          at -> plain.put(row / merges.get(0).get(0), at / merges.get(0).get(1), cell(row, at)));
    }
    return plain;
  }

  private String cell(int row, int column) {
    List<String> fields = rows.getOrDefault(row, List.of());
    return column >= 0 && column < fields.size() ? fields.get(column) : "";
  }
}
