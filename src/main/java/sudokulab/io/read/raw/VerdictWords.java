package sudokulab.io.read.raw;

import java.util.List;

/** The words that stand in the place of an answer. */
public final class VerdictWords {
  private static final List<String> VERDICTS =
      List.of("none", "invalid", "undecided", "unsupported", "error", "unreadable");
  private static final List<String> WORDS_FOR_NONE =
      List.of(
          "no solution",
          "no solutions",
          "nosolution",
          "unsolvable",
          "impossible",
          "puzzle has no solution",
          "puzzle is not possible");

  private VerdictWords() {}

  /** Returns the verdict that a text starts with, if it is one that comes with no grid, or "". */
  public static String in(String text) {
    for (String verdict : VERDICTS) {
      if (startsWithWord(text, verdict)) {
        return verdict;
      }
    }
    return WORDS_FOR_NONE.stream().anyMatch(words -> startsWithWord(text, words)) ? "none" : "";
  }

  private static boolean startsWithWord(String text, String word) {
    return text.regionMatches(true, 0, word, 0, word.length())
        && (text.length() == word.length() || ":.,;! \t".indexOf(text.charAt(word.length())) >= 0);
  }
}
