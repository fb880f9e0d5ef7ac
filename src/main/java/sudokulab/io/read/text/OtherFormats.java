package sudokulab.io.read.text;

import java.io.IOException;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.role.CellList;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.Words;

/** Knows the lines of formats that cannot be read, so that the message gives the true cause. */
final class OtherFormats {
  private static final String NO_CODE =
      "\\p{XDigit}++|.*\\.[a-z]{2,5}|([a-z]\\w*+[,;\\t]){2}.*|.*[( <].*";

  private OtherFormats() {}

  /** Throws an {@link IOException} if the line condemns the file, or a {@link Flaw} for itself. */
  static void refuse(long number, String line, RecordQueue records) throws IOException {
    if (line.matches("p\\s+w?cnf\\s+\\d+\\s+\\d+.*")) {
      throw new IOException("this is a formula in DIMACS, and clauses cannot be read as a puzzle");
    } else if (line.matches("param\\s+\\w+\\s*:.*")) {
      records.cause = "this AMPL table cannot be read; give each row and column a label";
    } else if (isNotation(line)) {
      String problem = "found %s, which looks like another program's notation; use the JSON form";
      throw new Flaw(number, problem, Printable.quoted(line));
    }
  }

  /**
   * Returns whether a line is a program's list of cells and constraints. It starts with a rule, or
   * has no spaces and too many digits for a word, but is no checksum, path or header.
   */
  private static boolean isNotation(String line) {
    int cells = CellList.of(line).cells().size();
    // A skyscraper is also a step in solving, which ends with what it implies.
    boolean rule = cells > 1 && FieldName.isRule(Words.of(line).get(0));
    boolean coded =
        cells >= 4 || (line.length() >= 48 && Characters.count(line, Characters::isDigit) >= 12);
    return line.matches("\\.([A-Z][A-Za-z]{3}|~).*")
        || (rule && !line.matches("(?i).*(skyscraper|=>|<>).*"))
        || (coded && !line.matches(NO_CODE));
  }
}
