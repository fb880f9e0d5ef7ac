package sudokulab.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that a mistyped word was probably meant to be. */
public final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  /** Returns {@code " (did you mean 'solve'?)"}, or nothing if no choice is close. */
  public static String suggestion(String word, Collection<String> choices) {
    String typed = letters(word);
    if (typed.isEmpty() || typed.length() > LONGEST) {
      return "";
    }
    return choices.stream()
        .filter(choice -> !choice.equals(word) && isClose(typed, letters(choice)))
        .min(Comparator.comparingInt(choice -> distance(typed, letters(choice))))
        .map(choice -> " (did you mean '" + choice + "'?)")
        .orElse("");
  }

  private static String letters(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }

  private static boolean isClose(String typed, String choice) {
    return distance(typed, choice) <= (Math.min(typed.length(), choice.length()) + 1) / 3
        || (Math.min(typed.length(), choice.length()) >= 3
            && (choice.startsWith(typed) || typed.startsWith(choice)));
  }

  /** Counts the letters added, dropped, changed, or swapped with a neighbour. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
