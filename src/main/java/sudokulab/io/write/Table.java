package sudokulab.io.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A table for people to read.
 *
 * @param labels how many columns hold names. The rest hold figures.
 */
public record Table(int labels, List<String> header, List<List<String>> rows) {
  /** Returns the table for a terminal. */
  public String text() {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(0, header);
    int[] widths = new int[header.size()];
    Arrays.setAll(widths, i -> all.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : all) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        text.append(i == 0 ? "" : "  ");
        text.append(i < labels ? row.get(i) + padding : padding + row.get(i));
      }
      text.append('\n');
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
