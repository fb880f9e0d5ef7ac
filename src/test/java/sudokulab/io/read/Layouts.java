package sudokulab.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes a puzzle as people do, without the writers under test. */
final class Layouts {
  private Layouts() {}

  /** Fills each @ of a row's template with a cell, writing empty ones as {@code empty}. */
  static List<String> rows(String puzzle, String template, String empty) {
    int size = (int) Math.sqrt(puzzle.length());
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      String text = template.replace("$", Integer.toString(row + 1));
      for (char cell : puzzle.substring(row * size, (row + 1) * size).toCharArray()) {
        text = text.replaceFirst("@", cell == '.' ? empty : String.valueOf(cell));
      }
      rows.add(text);
    }
    return rows;
  }

  static String grid(String puzzle, String template, String empty) {
    return String.join("\n", rows(puzzle, template, empty)) + "\n";
  }

  static String separated(String puzzle, String separator, String empty) {
    return grid(puzzle, template((int) Math.sqrt(puzzle.length()), separator), empty);
  }

  static String template(int cells, String separator) {
    return String.join(separator, Collections.nCopies(cells, "@"));
  }

  /** Writes a 9x9 with a line between its bands. */
  static String banded(String puzzle, String template, String empty, String border) {
    List<String> rows = rows(puzzle, template, empty);
    rows.add(6, border);
    rows.add(3, border);
    return String.join("\n", rows) + "\n";
  }

  static String boxed(String puzzle, String template, String empty, String border) {
    return border + "\n" + banded(puzzle, template, empty, border) + border + "\n";
  }

  static String matrix(String puzzle, String cell, String empty) {
    String row = "[" + template((int) Math.sqrt(puzzle.length()), ",") + "]";
    return "["
        + String.join(",", rows(puzzle, row.replace("@", cell), "?"))
            .replace(cell.replace("@", "?"), empty)
        + "]";
  }
}
