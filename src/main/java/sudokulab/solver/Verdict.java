package sudokulab.solver;

import java.util.Locale;

/** What a backend concluded about a puzzle. */
public enum Verdict {
  /** One solution, and the search was exhausted. */
  UNIQUE,
  /** At least two solutions. The count is exact only if the search was exhausted. */
  MULTIPLE,
  /** One solution was found, and a second was not sought. */
  SOLVED,
  /** No solution, and the search was exhausted. */
  NONE,
  /** The givens clash. */
  INVALID,
  /** Time ran out first, or the backend gave up. */
  UNDECIDED,
  /** The backend does not handle this size or rule. */
  UNSUPPORTED,
  /** The backend failed. */
  ERROR;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** Returns whether this is an answer about the puzzle, as the first five are. */
  public boolean isDecided() {
    return this != UNDECIDED && this != UNSUPPORTED && this != ERROR;
  }

  /** Returns the verdict as all output writes it, such as {@code unique}. */
  @Override
  public String toString() {
    return word;
  }
}
