package sudokulab.io.read.scan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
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
  private static final String SEPARATORS = " \013\t,;:=+>[]{}()\"'`\\/";
  private static final String[] ONE_CHARACTER =
      IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

  private Tokens() {}

  /** Returns whether a line is surely a border. One of only dashes or dots may still be a row. */
  public static boolean isBorder(String line) {
    int kinds = Characters.count(".-*_", mark -> line.indexOf(mark) >= 0);
    boolean jointed = line.contains("-") ? hasAny(line, "+:") : line.contains(".+");
    boolean starredRow = kinds == 2 && line.contains("* . ");
    return Characters.count(line, Character::isLetterOrDigit) == 0
        && ((kinds > 1 && !starredRow) || jointed || hasAny(line, "=~—─━═┄┅┈┉╌╍"));
  }

  public static boolean hasAny(String line, String characters) {
    return Characters.count(characters, c -> line.indexOf(c) >= 0) > 0;
  }

  static List<String> of(String line) {
    List<String> fields = hasAny(line, "[{") ? List.of() : fields(line);
    boolean sheet = fields.contains("") && fields.size() >= Rules.MIN_SIZE;
    return sheet && fields.stream().allMatch(field -> field.length() <= 2)
        ? fields
        : Characters.split(line, c -> SEPARATORS.indexOf(c) >= 0 || Characters.isBar(c));
  }

  /** Splits at the commonest delimiter, keeping empty fields. */
  static List<String> fields(String line) {
    char delimiter = delimiterOf(line);
    if (Characters.count(line, Characters::isBar)
        <= Characters.count(line, c -> c == delimiter && c != '|')) {
      return sheetFields(line, delimiter).stream()
          .map(field -> field.equalsIgnoreCase("NaN") || field.equals("NA") ? "" : whole(field))
          .toList();
    }
    // Bars side by side are one thick line, except in a table with no other way to show a gap.
    String bars = line.strip().replaceAll(hasAny(line, " .0") ? "[|!¦─-╿]++" : "[|!¦─-╿]", "|");
    return sheetFields(bars.replaceAll("^\\||\\|$", ""), '|');
  }

  /** Returns the cells of a text that holds one row or one grid, and nothing else. */
  public static List<String> cellsOf(String text) {
    if (text.length() == 81 && Characters.count(text, Characters::isPlainCell) == 81) {
      return characters(text);
    } else if (LongWords.isRoundedNumber(text)) {
      return List.of(text);
    }
    List<String> tokens = new ArrayList<>();
    for (String row : Markup.withBlanksMarked(text).lines().toList()) {
      if (!isBorder(row) && !(text.contains("\n") && row.matches("[-| ]*--[-| ]*"))) {
        tokens.addAll(of(hasAny(row, "[{") ? Markup.plain(row) : row));
      }
    }
    return tokens.size() == 1 ? characters(LongWords.bare(tokens.get(0), false)) : cells(tokens);
  }

  /** Returns the tokens themselves, or their characters where cells are run together. */
  static List<String> cells(List<String> tokens) {
    if (tokens.size() >= Rules.MIN_SIZE
        && tokens.stream().anyMatch(token -> !whole(token).equals(token))) {
      return tokens.stream().map(Tokens::whole).toList();
    }
    // Longer tokens are single cells too if they are numbers, or pencil marks such as u5.
    Predicate<String> single =
        token ->
            token.length() <= (tokens.size() > 9 ? 2 : 1)
                || token.equals("-1")
                || (tokens.size() >= Rules.MIN_SIZE && token.matches("u?\\d+"));
    boolean apart = tokens.contains("") || (!areGroups(tokens) && tokens.stream().allMatch(single));
    return apart ? tokens : characters(String.join("", tokens));
  }

  /** Spreadsheets and data frames write a 5 as 5.0 once a column has a gap, or even as 5E+00. */
  public static String whole(String token) {
    if (token.length() < 3 || token.length() > 30 || !DECIMAL.matcher(token).matches()) {
      return token;
    }
    BigDecimal number = new BigDecimal(token).stripTrailingZeros();
    return number.scale() <= 0 ? number.toPlainString() : token;
  }

  /** Returns whether the tokens are runs of cells, as in {@code 530 070 000}. */
  static boolean areGroups(List<String> tokens) {
    int length = tokens.isEmpty() ? 0 : tokens.get(0).length();
    if (length < 2 || tokens.stream().anyMatch(t -> t.length() != length || t.equals("-1"))) {
      return false;
    }
    String ascending = "1?2?3?4?5?6?7?8?9?".substring(0, 2 * Math.min(9, tokens.size()));
    boolean pencilMarks =
        tokens.size() >= Rules.MIN_SIZE && tokens.stream().allMatch(t -> t.matches(ascending));
    return !pencilMarks && (length > 2 || tokens.size() <= 6);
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
    return Collections.max(
        List.of(',', ';', '\t', '|'),
        Comparator.comparingInt(delimiter -> Characters.count(line, c -> c == delimiter)));
  }

  /** Splits a line whose quotes hold no delimiter, and keeps empty fields. */
  public static List<String> sheetFields(String line, char delimiter) {
    String[] fields = line.replace("\"", "").split("\\" + delimiter, -1);
    return Arrays.stream(fields).map(String::strip).toList();
  }
}
