package sudokulab.io.read.scan;

import java.util.ArrayList;
import java.util.List;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.read.record.Cells;

/** Finds the words of a line that are each a whole grid or nearly one, among ids and ratings. */
public final class LongWords {
  private static final String SEPARATORS = " \013\t,;:#|\"'`=()[]{}<>/—";
  private static final int MOST_STUCK = 7;
  private static final int SHORTEST_BEYOND_4X4 = 30;
  private static final int SHORTEST_MOSTLY_LETTERS = 90;

  private LongWords() {}

  /** Returns the longest word that is like a grid, and those of about its length, in order. */
  static List<String> grids(String line) {
    List<String> grids = new ArrayList<>();
    int words = 0;
    for (String written : Characters.split(line, c -> SEPARATORS.indexOf(c) >= 0 || c > 0x2FFF)) {
      words += Characters.count(written, Character::isLetter) == written.length() ? 1 : 0;
      String word = bare(written, words > 1 && line.indexOf(' ') > 0);
      if (grids.isEmpty() && isRoundedNumber(word)) {
        return List.of(word);
      }
      grids.addAll(isGridLike(word) ? List.of(word) : List.of());
    }
    int shortest = grids.stream().mapToInt(String::length).max().orElse(0) * 3 / 5;
    grids.removeIf(word -> word.length() < shortest);
    return grids;
  }

  /**
   * Returns a word without what keeps it from being a grid: HoDoKu's +5 for a digit that the player
   * placed, a number in front, or punctuation at its ends. A mark that also stands inside is a
   * cell, but for the full stop of a sentence.
   */
  public static String bare(String word, boolean inSentence) {
    int length = word.length();
    if (length > 81 && word.indexOf('+') >= 0 && word.matches("(\\+[1-9]|[\\d.]){81}")) {
      return word.replaceAll("\\+.", ".");
    }
    if (length > 82 && length < 99 && word.matches("(\\d{1,4}|\\p{L}+)\\.+\\d{81}")) {
      return word.substring(length - 81);
    }
    int side = (int) Math.sqrt(length);
    int extra = length - side * side;
    for (int from = 0; side >= Rules.MIN_SIZE && extra <= MOST_STUCK && from <= extra; from++) {
      String grid = word.substring(from, from + side * side);
      if (isStuck(word.substring(0, from), grid, word.substring(from + side * side), inSentence)) {
        return grid;
      }
    }
    return word;
  }

  private static boolean isStuck(String before, String grid, String after, boolean inSentence) {
    boolean cutShort = grid.length() < 81 && after.startsWith("..");
    boolean fullStop = inSentence && after.equals(".");
    return Characters.count(before + after, Character::isLetterOrDigit) == 0
        && !cutShort
        && (before.isEmpty() || grid.indexOf(before.charAt(before.length() - 1)) < 0)
        && (after.isEmpty() || grid.indexOf(after.charAt(0)) < 0 || fullStop);
  }

  public static boolean isGridLike(String word) {
    int length = word.length();
    if (length < 14 || isRuler(word)) {
      return false;
    }
    if (length < SHORTEST_BEYOND_4X4) {
      // This is a 4x4, or else the start of a 9x9.
      return length <= 18
          ? Characters.count(word, c -> "._*-?01234xXabcdABCD".indexOf(c) < 0) <= 1
          : word.matches("\\.*+([1-9]++\\.++){3}[1-9.]*+|0*+([1-9]{1,3}+0++){4}\\d*+");
    }
    int plain = Characters.count(word, Characters::isPlainCell);
    int letters = Characters.count(word, c -> Characters.isLetter(c) && !Characters.isPlainCell(c));
    if (length >= SHORTEST_MOSTLY_LETTERS) {
      return (plain + letters) * 10 >= length * 9;
    }
    boolean nine = Math.abs(length - 81) <= 1 && Characters.count(word, Characters::isDigit) >= 17;
    int small = Characters.count(word, c -> Characters.isMark(c) || Character.digit(c, 19) > 9);
    return !isHash(word, letters) && (nine || plain * 5 >= length * 4 || small + 2 >= length);
  }

  /** A run of dashes or stars is decoration, and so is one of dots unless it is a grid's length. */
  private static boolean isRuler(String word) {
    int dots = Characters.count(word, c -> c == '.');
    return Characters.count(word, c -> Characters.isMark(c) || c == '+') == word.length()
        && !(dots == word.length() && (dots > 60 || Cells.sideOf(dots) > 0));
  }

  /** Ids are often MD5, SHA-1 or SHA-256 sums, or UUIDs. */
  private static boolean isHash(String word, int letters) {
    return letters > 3
        && letters < word.length() - 4
        && word.matches("(?=.*[1-9])(\\p{XDigit}{1,64}|\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\w{8})");
  }

  /** Returns whether a word is a long number in the form 4.3E+77. */
  public static boolean isRoundedNumber(String word) {
    return word.length() < SHORTEST_BEYOND_4X4
        && word.length() > 3
        && Characters.isDigit(word.charAt(0))
        && Tokens.hasAny(word, "Ee")
        && word.matches("(\\d[.,]\\d+[Ee]\\+?|\\d+[Ee]\\+)(1[2-9]|[2-9]\\d|\\d{3})");
  }
}
