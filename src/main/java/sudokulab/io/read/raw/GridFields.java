package sudokulab.io.read.raw;

import java.util.List;
import java.util.regex.Pattern;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;

/** Finds the fields of a line that are grids or nearly so, among ids, ratings and prose. */
public final class GridFields {
  private static final String SEPARATORS = " \t,;:#|\"'`=()[]{}<>/—";
  private static final Pattern CELL_NAME = Pattern.compile("(?i)(?<![a-z])r\\d\\d?c\\d\\d?(?!\\d)");
  private static final int MOST_STUCK = 7;
  private static final int SHORTEST_BEYOND_4X4 = 30;
  private static final int SHORTEST_MOSTLY_LETTERS = 90;

  private GridFields() {}

  /** Returns the fields of a line, without any punctuation that is stuck to a grid. */
  public static List<String> of(String line) {
    List<String> fields = Characters.split(line, c -> SEPARATORS.indexOf(c) >= 0);
    int words = 0;
    for (int i = 0; i < fields.size(); i++) {
      String field = fields.get(i);
      words +=
          field.length() < 16 && Characters.count(field, Character::isLetter) == field.length()
              ? 1
              : 0;
      fields.set(i, bare(field, words > 1 && line.indexOf(' ') > 0));
    }
    return fields;
  }

  /**
   * Returns a field without what keeps it from being a grid: HoDoKu's +5 for a digit that the
   * player placed, or punctuation at its ends. A mark that also stands inside is a cell, but for
   * the full stop of a sentence.
   */
  public static String bare(String field, boolean inSentence) {
    int length = field.length();
    if (length > 81 && field.indexOf('+') >= 0 && field.matches("(\\+[1-9]|[\\d.]){81}")) {
      return field.replaceAll("\\+.", ".");
    }
    if (length > 82
        && length < 99
        && field.charAt(length - 82) == '.'
        && field.matches("(\\d{1,4}|\\p{L}+)\\.+\\d{81}")) {
      return field.substring(length - 81);
    }
    int side = (int) Math.sqrt(length);
    int extra = length - side * side;
    for (int from = 0; side >= Rules.MIN_SIZE && extra <= MOST_STUCK && from <= extra; from++) {
      String grid = field.substring(from, from + side * side);
      if (isStuck(
          field.substring(0, from), grid, field.substring(from + side * side), inSentence)) {
        return grid;
      }
    }
    return field;
  }

  private static boolean isStuck(String before, String grid, String after, boolean inSentence) {
    boolean cutShort = grid.length() < 81 && after.startsWith("..");
    return Characters.count(before + after, Character::isLetterOrDigit) == 0
        && !cutShort
        && (before.isEmpty() || grid.indexOf(before.charAt(before.length() - 1)) < 0)
        && (after.isEmpty()
            || grid.indexOf(after.charAt(0)) < 0
            || (inSentence && after.equals(".")));
  }

  /** Returns how many names such as r1c2 a text has. */
  public static int cellNames(String text) {
    boolean possible = Tokens.hasAny(text, "rR") && Tokens.hasAny(text, "cC");
    return possible ? (int) CELL_NAME.matcher(text).results().count() : 0;
  }

  /** Returns the longest such field and those of about its length, in order. */
  public static List<String> grids(List<String> fields) {
    List<String> grids = fields.stream().filter(GridFields::isGridLike).toList();
    int shortest = grids.stream().mapToInt(String::length).max().orElse(0) * 3 / 5;
    return grids.stream().filter(field -> field.length() >= shortest).toList();
  }

  public static boolean isGridLike(String field) {
    int length = field.length();
    if (length < SHORTEST_BEYOND_4X4) {
      return length >= 14
          && length <= 18
          && length - Characters.count(field, GridFields::fits4x4) <= 1
          && !isRuler(field);
    }
    int plain = Characters.count(field, Characters::isPlainCell);
    int letters =
        Characters.count(field, c -> Characters.isLetter(c) && !Characters.isPlainCell(c));
    if (isRuler(field) || isHash(field, letters)) {
      return false;
    }
    if (length >= SHORTEST_MOSTLY_LETTERS) {
      return (plain + letters) * 10 >= length * 9;
    }
    if (Math.abs(length - 81) <= 1 && Characters.count(field, Characters::isDigit) >= 17) {
      return true;
    }
    int small = Characters.count(field, c -> Characters.isMark(c) || Character.digit(c, 19) > 9);
    return plain * 5 >= length * 4 || small + 2 >= length;
  }

  private static boolean fits4x4(int c) {
    return Characters.isMark(c) || "01234xXabcdABCD".indexOf(c) >= 0;
  }

  /**
   * A run of dashes or stars is decoration, and so is a run of dots unless it is a grid's length.
   */
  private static boolean isRuler(String field) {
    int dots = Characters.count(field, c -> c == '.');
    boolean marksOnly =
        Characters.count(field, c -> Characters.isMark(c) || c == '+') == field.length();
    return marksOnly && !(dots == field.length() && (dots > 60 || Cells.sideOf(dots) > 0));
  }

  /** Ids are often MD5, SHA-1 or SHA-256 sums, or UUIDs. */
  private static boolean isHash(String field, int letters) {
    return letters > 3
        && letters < field.length() - 4
        && field.length() <= 64
        && field.matches("\\p{XDigit}+|\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}")
        && Characters.count(field, c -> c >= '1' && c <= '9') > 0;
  }

  /** Returns whether a field is a long number in the form 4.3E+77. */
  public static boolean isRoundedNumber(String field) {
    return field.length() < SHORTEST_BEYOND_4X4
        && Tokens.hasAny(field, "Ee")
        && field.matches("(\\d\\.\\d+[Ee]\\+?|\\d+[Ee]\\+)(1[2-9]|[2-9]\\d|\\d{3})");
  }
}
