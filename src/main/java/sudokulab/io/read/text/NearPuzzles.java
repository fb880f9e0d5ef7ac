package sudokulab.io.read.text;

import java.util.List;
import java.util.regex.Pattern;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.Tokens;

/** Finds the cells in a line that would otherwise be passed over as a title or a comment. */
final class NearPuzzles {
  private static final Pattern SHEET_ERROR = Pattern.compile("(?i)#?N/A|#[A-Z/0]{3,8}[!?]");
  private static final Pattern CUT_SHORT =
      Pattern.compile("(?=.{19})(\\.*+([1-9]++\\.++){3}[1-9.]*+|0*+([1-9]{1,3}+0++){4}\\d*+)");
  private static final Pattern HASH_FOR_EMPTY =
      Pattern.compile("(?=(#*+[1-9]){17})[#1-9]{81}|(?=([^#]*+#){3})(?=.*[1-9])[#1-9]( [#1-9]){8}");
  private static final Pattern NO_CODE =
      Pattern.compile("\\p{XDigit}++|.*\\.[a-z]{2,5}|[a-z]\\w*+[,;\\t][a-z]\\w*+[,;\\t].*");
  private static final Pattern ROW = Pattern.compile("[\\d.]{8,10}");

  private NearPuzzles() {}

  /** Returns the cells of a line in which # starts no comment but stands in a cell, or none. */
  static List<String> withHashes(String line) {
    if (line.indexOf('#') < 0 && line.indexOf('/') < 0) {
      return List.of();
    }
    if (HASH_FOR_EMPTY.matcher(line.strip()).matches()) {
      return Tokens.characters(line.strip().replace(" ", ""));
    }
    List<String> fields = sheetRow(line);
    List<String> odd = fields.stream().filter(field -> field.length() > 2).toList();
    boolean errors = !odd.isEmpty() && odd.stream().allMatch(SHEET_ERROR.asMatchPredicate());
    return errors ? fields : List.of();
  }

  /** Returns the cells of a sheet's row that holds one word among its digits, or none. */
  static List<String> rowWithWord(String line) {
    List<String> fields = sheetRow(line);
    long digits = fields.stream().filter(f -> f.length() == 1 && Characters.isNumber(f)).count();
    long words = fields.stream().filter(field -> field.length() > 1).count();
    return fields.size() >= 9 && digits > 1 && words == 1 ? fields : List.of();
  }

  private static List<String> sheetRow(String line) {
    List<String> fields = Tokens.sheetFields(line, Tokens.delimiterOf(line));
    return fields.size() < 4 || fields.size() > GridRow.WIDEST ? List.of() : fields;
  }

  /** Returns the cells of a 9x9 that stands row by row among words, or of the start of one. */
  static List<String> puzzle(List<String> tokens) {
    List<String> rows = tokens.stream().filter(ROW.asMatchPredicate()).toList();
    long decimals = rows.stream().filter(row -> Characters.count(row, c -> c == '.') == 1).count();
    String cells = String.join("", rows);
    if (rows.size() - decimals >= 7
        && Characters.count(cells, c -> c == '.' || c == '0') * 3 > cells.length()) {
      return Tokens.characters(cells);
    }
    return Tokens.characters(
        tokens.stream().filter(CUT_SHORT.asMatchPredicate()).findFirst().orElse(""));
  }

  /**
   * Returns whether a line is a program's list of cells and constraints, such as Interactive Sudoku
   * Solver's. It starts with a rule, or has no spaces and too many digits for a word, but is no
   * checksum, path or header.
   */
  static boolean isForeignNotation(String line) {
    if (line.matches("\\.([A-Z][A-Za-z]{3}|~).*")) {
      return true;
    }
    if (line.indexOf(' ') >= 0) {
      // A skyscraper is also a step in solving, which ends with what it implies.
      String word = line.replaceFirst("(?s)^\\W*+(\\w*+).*", "$1");
      return GridFields.cellNames(line) > 1
          && FieldNames.isConstraint(word)
          && !line.matches("(?i).*(skyscraper|=>|<>).*");
    }
    boolean coded =
        line.length() >= 48
            && Characters.count(line, Characters::isDigit) >= 12
            && !NO_CODE.matcher(line).matches();
    // A chain in a forum names cells too, but with its digits in brackets.
    return line.indexOf('(') < 0 && (coded || GridFields.cellNames(line) >= 4);
  }
}
