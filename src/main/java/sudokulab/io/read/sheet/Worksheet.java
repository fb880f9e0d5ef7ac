package sudokulab.io.read.sheet;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.io.read.raw.Tokens;

/** The cells of one sheet that are not empty. */
final class Worksheet {
  /** An empty row further than this from the last one in use is part of no grid. */
  private static final int NEAR = 9;

  private final String name;
  private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
  private final IntSummaryStatistics digitRows = new IntSummaryStatistics();
  private final IntSummaryStatistics digitColumns = new IntSummaryStatistics();
  private int width;
  private long cells;

  Worksheet(String name) {
    this.name = name;
  }

  String name() {
    return name;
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

  long area() {
    return (long) rows.size() * width;
  }

  /** Returns the sheet as CSV, with a line for each row. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
  InputStream csv() {
    // A sheet does not record the empty rows and columns that may end a 9x9.
    int down = digitRows.getMax() - digitRows.getMin() + 1;
    int across = digitColumns.getMax() - digitColumns.getMin() + 1;
    boolean grid = digitRows.getCount() * 3 > cells * 2;
    boolean nine = grid && Math.max(down, across) == 9 && Math.min(down, across) >= 7;
    int used = Math.max(width, nine ? digitColumns.getMin() + 9 : 0);
    int end = Math.max(rows.isEmpty() ? 0 : rows.lastKey() + 1, nine ? digitRows.getMin() + 9 : 0);
    // Margins above and to the left must not make a larger square of a grid.
    int columns = used + ((grid && used == end && used > Math.max(down, across)) ? 1 : 0);
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          private int row;

          @Override
          public boolean hasMoreElements() {
            return row < end;
          }

          @Override
          public InputStream nextElement() {
            return new ByteArrayInputStream(
                line(row++, columns, grid).getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  private String line(int row, int columns, boolean grid) {
    List<String> fields = rows.getOrDefault(row, List.of());
    if (fields.isEmpty() && (!grid || rows.subMap(row - NEAR, row + NEAR).isEmpty())) {
      return "\n";
    }
    return IntStream.range(0, columns)
        .mapToObj(column -> column < fields.size() ? quoted(fields.get(column)) : "")
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String quoted(String text) {
    String field = text.replace("\r", "").replace('\n', Tokens.BREAK_IN_FIELD);
    return Tokens.hasAny(field, ",\"") ? '"' + field.replace("\"", "\"\"") + '"' : field;
  }
}
