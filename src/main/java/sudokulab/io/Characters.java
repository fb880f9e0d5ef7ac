package sudokulab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The kinds of character that the readers tell apart. Only ASCII counts as a digit or letter. */
public final class Characters {
  private Characters() {}

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
  }

  /** Returns whether this marks an empty cell in any symbols, which 0 and x do not. */
  public static boolean isMark(int c) {
    return c == '.' || c == '_' || c == '*' || c == '-' || c == '?';
  }

  /** Returns whether this can be a cell of a 9x9 in digits. */
  public static boolean isPlainCell(int c) {
    return isDigit(c) || isMark(c) || c == 'x' || c == 'X';
  }

  /** Returns whether this is a vertical line of a drawn grid. */
  public static boolean isBar(int c) {
    return c == '|' || c == '!' || c == '¦' || (c >= '─' && c <= '╿');
  }

  public static boolean isNumber(String text) {
    return !text.isEmpty() && count(text, Characters::isDigit) == text.length();
  }

  public static int count(String text, IntPredicate kind) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += kind.test(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  /** Returns the runs of characters between separators. */
  public static List<String> split(String text, IntPredicate separator) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || separator.test(text.charAt(i))) {
        if (i > start) {
          runs.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }
}
