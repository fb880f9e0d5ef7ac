package sudokulab.backend.external;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.solver.Effort;

/** The line in which a program reports its own cost: {@code sudoku-stats seconds=0.25 nodes=81}. */
final class OwnEffort {
  private static final Pattern LINE = Pattern.compile("sudoku-stats:?((?:[ \\t]++\\w++=\\S++)++)");

  private OwnEffort() {}

  /** Returns what each such line in some output reports. A missing figure is 0. */
  static List<Effort> in(String output) {
    return LINE.matcher(output)
        .results()
        .map(line -> line.group(1))
        .map(
            line ->
                new Effort(
                    0,
                    Math.round(1e9 * figure(line, "seconds")),
                    Math.round(figure(line, "nodes"))))
        .toList();
  }

  private static double figure(String line, String name) {
    Matcher figure =
        Pattern.compile("\\s" + name + "=(\\d*\\.?\\d+([eE][+-]?\\d\\d?)?)(?!\\S)").matcher(line);
    return figure.find() ? Double.parseDouble(figure.group(1)) : 0;
  }

  static String removedFrom(String output) {
    return LINE.matcher(output).replaceAll("");
  }
}
