package sudokulab.command.stress;

import sudokulab.command.stress.GuessCounter.Style;
import sudokulab.grid.Puzzle;

/**
 * The window that a hard puzzle must fall in: too hard for a solver that gives up after 1,000
 * guesses, yet within reach of a plain and correct one, even in a slow language.
 */
final class Hardness {
  /** Solvers count guesses in different ways, so there is a wide margin over 1,000. */
  static final long HARD = 2_600;

  private static final int LARGEST_FOR_PLAIN_SEARCH = 9;

  private Hardness() {}

  /** Returns the guesses to a first solution, cut off just past {@link #HARD}. */
  static long of(Puzzle puzzle, Style style) {
    return GuessCounter.guesses(puzzle, style, 1, HARD);
  }

  /** Returns whether every style that can cope with this size would soon decide the puzzle. */
  static boolean isFair(Puzzle puzzle) {
    if (puzzle.size() > LARGEST_FOR_PLAIN_SEARCH) {
      return decides(puzzle, Style.SINGLES, 500);
    }
    return decides(puzzle, Style.ROW_BY_ROW, 60_000)
        && decides(puzzle, Style.FEWEST_CANDIDATES, 12_000)
        && decides(puzzle, Style.SINGLES, 8_000);
  }

  private static boolean decides(Puzzle puzzle, Style style, long mostGuesses) {
    return GuessCounter.guesses(puzzle, style, 2, mostGuesses) <= mostGuesses;
  }
}
