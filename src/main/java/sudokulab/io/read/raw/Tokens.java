package sudokulab.io.read.raw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;

/** Cuts a line into tokens, and tokens into cells. An empty field is the token "". */
public final class Tokens {
  /** Stands for a line break inside a sheet's cell, so that each row stays one line. */
  public static final char BREAK_IN_FIELD = '\013';

  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,3}(\\.\\d{1,20})?[eE][+-]0{0,2}[01]|\\d{1,9}\\.0+([eE]0)?|\\d[eE]0");
  private static final String SEPARATORS = " \013\t,;:+>[]{}()\"'`\\/";
  private static final String HORIZONTALS = "=~—─━═┄┅┈┉╌╍";
  private static final String[] ONE_CHARACTER =
      IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

  private Tokens() {}

  /** Returns whether a cell is empty. An x is, unless the caller finds it in the alphabet. */
  public static boolean isEmptyCell(String cell) {
    if (cell.length() == 1) {
      return Characters.isPlainCell(cell.charAt(0)) && !Characters.isDigit(cell.charAt(0));
    }
    return cell.isEmpty() || List.of("-1", "..", "--", "__").contains(cell);
  }

  /** Returns whether a line is surely a border. One of only dashes or dots may still be a row. */
  public static boolean isBorder(String line) {
    if (Characters.count(line, Character::isLetterOrDigit) > 0) {
      return false;
    }
    int kinds = Characters.count(".-*_", mark -> line.indexOf(mark) >= 0);
    boolean jointed = line.contains("-") ? hasAny(line, "+:") : line.contains(".+");
    boolean starredRow = kinds == 2 && line.contains("* . ");
    return (kinds > 1 && !starredRow) || jointed || hasAny(line, HORIZONTALS);
  }

  public static boolean hasAny(String line, String characters) {
    return Characters.count(characters, c -> line.indexOf(c) >= 0) > 0;
  }

  public static List<String> of(String line) {
    if (hasAny(line, "[{")) {
      return literal(line);
    }
    List<String> fields = fields(line);
    boolean sheet = fields.contains("") && fields.size() >= Rules.MIN_SIZE;
    return sheet && fields.stream().allMatch(field -> field.length() <= 2) ? fields : plain(line);
  }

  private static List<String> plain(String line) {
    return Characters.split(line, c -> SEPARATORS.indexOf(c) >= 0 || Characters.isBar(c));
  }

  /** Reads a line of a list in a program, such as {@code board = [[5, 3, 0],}. */
  private static List<String> literal(String line) {
    String values =
        line.substring(line.lastIndexOf('=') + 1)
            .replace("]).", "])")
            .replaceAll("\\b(None|null|NULL|nil)\\b|\" ?\"|' ?'", ".")
            .replaceFirst(
                "^[^\\[{]{0,80}[A-Za-z]{3}[^\\[{]{0,20}(\\[\\d{0,2}]){0,2}[^\\[{]{0,9}(?=[\\[{])",
                "");
    return plain(values);
  }

  /** Splits at the commonest delimiter, keeping empty fields. */
  private static List<String> fields(String line) {
    char delimiter = delimiterOf(line);
    int bars = Characters.count(line, Characters::isBar);
    if (bars > Characters.count(line, c -> c == delimiter && c != '|')) {
      return betweenBars(line.strip());
    }
    return sheetFields(line, delimiter).stream()
        .map(field -> field.equalsIgnoreCase("NaN") || field.equals("NA") ? "" : whole(field))
        .toList();
  }

  /** Bars side by side are one thick line, except in a table with no other way to show a gap. */
  private static List<String> betweenBars(String line) {
    StringBuilder uniform = new StringBuilder();
    line.chars().forEach(c -> uniform.append(Characters.isBar(c) ? '|' : (char) c));
    String inside = uniform.toString().replace("**", "").replaceAll("^\\||\\|$", "");
    boolean thick = hasAny(line, " .0");
    return splitPlainly(inside, '|').stream()
        .filter(field -> !(thick && field.isEmpty()))
        .map(String::strip)
        .toList();
  }

  /** Returns the cells: the tokens themselves, or their characters where cells are run together. */
  public static List<String> cells(List<String> tokens) {
    if (tokens.size() == 1) {
      return characters(tokens.get(0));
    }
    if (tokens.size() >= Rules.MIN_SIZE
        && tokens.stream().anyMatch(token -> !whole(token).equals(token))) {
      return tokens.stream().map(Tokens::whole).toList();
    }
    boolean apart = tokens.contains("") || (!areGroups(tokens) && standApart(tokens));
    return apart ? tokens : characters(String.join("", tokens));
  }

  /** Spreadsheets and data frames write a 5 as 5.0 once a column has a gap, or even as 5E+00. */
  public static String whole(String token) {
    if (token.length() < 3
        || token.length() > 30
        || !hasAny(token, ".eE")
        || !DECIMAL.matcher(token).matches()) {
      return token;
    }
    BigDecimal number = new BigDecimal(token).stripTrailingZeros();
    return number.scale() <= 0 ? number.toPlainString() : token;
  }

  private static boolean standApart(List<String> tokens) {
    for (String token : tokens) {
      String digits = token.startsWith("u") ? token.substring(1) : token;
      boolean one = token.length() <= (tokens.size() > 9 ? 2 : 1) || token.equals("-1");
      if (!one && (!Characters.isNumber(digits) || tokens.size() < Rules.MIN_SIZE)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the tokens are runs of cells, as in {@code 530 070 000}. */
  public static boolean areGroups(List<String> tokens) {
    int length = tokens.isEmpty() ? 0 : tokens.get(0).length();
    boolean pencilMarks = tokens.size() >= Rules.MIN_SIZE;
    for (String token : tokens) {
      if (token.length() != length || token.equals("-1")) {
        return false;
      }
      pencilMarks &= ascends(token, tokens.size());
    }
    return length > 1 && !pencilMarks && (length > 2 || tokens.size() <= 6);
  }

  private static boolean ascends(String token, int size) {
    char previous = '0';
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if (c <= previous || c > '0' + Math.min(9, size)) {
        return false;
      }
      previous = c;
    }
    return true;
  }

  public static List<String> characters(String text) {
    String[] cells = new String[text.length()];
    for (int i = 0; i < cells.length; i++) {
      char c = text.charAt(i);
      cells[i] = c < ONE_CHARACTER.length ? ONE_CHARACTER[c] : String.valueOf(c);
    }
    return Arrays.asList(cells);
  }

  /** Returns the delimiter that a line has most of. */
  public static char delimiterOf(String line) {
    char commonest = ',';
    int most = 0;
    for (char delimiter : ",;\t|".toCharArray()) {
      int count = Characters.count(line, c -> c == delimiter);
      if (count > most) {
        most = count;
        commonest = delimiter;
      }
    }
    return commonest;
  }

  /** Splits a line that has no quotes, keeping empty fields. */
  public static List<String> splitPlainly(String line, char delimiter) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
      fields.add(line.substring(start, end));
      start = end + 1;
    }
    fields.add(line.substring(start));
    return fields;
  }

  /** Splits a line whose quotes only dress its fields, and strips them. */
  public static List<String> sheetFields(String line, char delimiter) {
    return splitPlainly(line.replace("\"", ""), delimiter).stream().map(String::strip).toList();
  }
}
