package sudokulab.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.io.Paragraph;

/**
 * Lays a table out for a terminal. One that is too wide has the first of several labels as
 * headings, and if need be goes on in a second part. The last column stays in the first.
 */
public final class TextTable {
  /** A longer name stands on a line of its own, if the table is too wide. */
  private static final int LONGEST_NAME = 20;

  private final int labels;
  private final List<List<String>> rows;
  private final int[] widths;

  private TextTable(Table table) {
    labels = table.labels();
    rows = table.texts();
    widths = new int[table.header().size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
  }

  /** Returns the table, in lines that each end with a newline. */
  public static String of(Table table) {
    return new TextTable(table).text();
  }

  private String text() {
    List<Integer> columns = new ArrayList<>(IntStream.range(0, widths.length).boxed().toList());
    if (labels > 1 && !fit(columns)) {
      widths[0] = 0;
    }
    if (labels > 0 && !fit(columns)) {
      widths[labels - 1] = Math.min(widths[labels - 1], LONGEST_NAME);
    }
    List<Integer> rest = new ArrayList<>(columns.subList(0, labels));
    while (!fit(columns) && columns.size() > labels + 2) {
      rest.add(labels, columns.remove(columns.size() - 2));
    }
    return part(columns) + (rest.size() > labels ? "\n" + part(rest) : "");
  }

  private boolean fit(List<Integer> columns) {
    return columns.stream().mapToInt(i -> widths[i] + 2).sum() - 2 <= Paragraph.WIDTH;
  }

  private String part(List<Integer> columns) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (int i : columns) {
        String cell = rows.get(row).get(i);
        if (cell.length() > widths[i]) {
          boolean heading = widths[i] == 0;
          boolean shown = row == 0 || (heading && row > 1 && cell.equals(rows.get(row - 1).get(i)));
          text.append(shown ? "" : "  ".repeat(i) + cell + "\n");
          cell = "";
        }
        String padding = " ".repeat(widths[i] - cell.length());
        cells.add(i < labels ? cell + padding : padding + cell);
      }
      text.append(String.join("  ", cells)).append('\n');
    }
    return text.toString();
  }
}
