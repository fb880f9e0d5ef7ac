package sudokulab.io.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.io.Paragraph;

/**
 * A table for people to read.
 *
 * @param labels how many columns hold names. The rest hold figures.
 */
public record Table(int labels, List<String> header, List<List<String>> rows) {
  /** A longer name stands on a line of its own, if the table is too wide. */
  private static final int LONGEST_NAME = 20;

  /**
   * Returns the table for a terminal. One that is too wide has the first of several labels as
   * headings, and if need be goes on in a second part. The last column stays in the first.
   */
  public String text() {
    int[] widths = new int[header.size()];
    Arrays.setAll(
        widths,
        i ->
            rows.stream()
                .mapToInt(row -> row.get(i).length())
                .reduce(header.get(i).length(), Math::max));
    List<Integer> columns = new ArrayList<>(IntStream.range(0, widths.length).boxed().toList());
    if (labels > 1 && !fit(columns, widths)) {
      widths[0] = 0;
    }
    if (labels > 0 && !fit(columns, widths)) {
      widths[labels - 1] = Math.min(widths[labels - 1], LONGEST_NAME);
    }
    List<Integer> rest = new ArrayList<>(columns.subList(0, labels));
    while (!fit(columns, widths) && columns.size() > labels + 2) {
      rest.add(labels, columns.remove(columns.size() - 2));
    }
    return text(columns, widths) + (rest.size() > labels ? "\n" + text(rest, widths) : "");
  }

  private static boolean fit(List<Integer> columns, int[] widths) {
    return columns.stream().mapToInt(i -> widths[i] + 2).sum() - 2 <= Paragraph.WIDTH;
  }

  private String text(List<Integer> columns, int[] widths) {
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < rows.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (int i : columns) {
        String cell = (row < 0 ? header : rows.get(row)).get(i);
        if (cell.length() > widths[i]) {
          boolean heading = widths[i] == 0;
          boolean shown = row < 0 || (heading && row > 0 && cell.equals(rows.get(row - 1).get(i)));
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

  public String markdown() {
    StringBuilder text = new StringBuilder(row(header));
    text.append("|:--".repeat(labels));
    text.append("|--:".repeat(header.size() - labels)).append("|\n");
    rows.forEach(cells -> text.append(row(cells)));
    return text.toString();
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
