package sudokulab.command.stress;

import sudokulab.command.stress.GuessCounter.CellOrder;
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
  static long of(Puzzle puzzle, CellOrder order) {
    return GuessCounter.guesses(puzzle, order, 1, HARD);
  }

  /** Returns whether every order that can cope with this size would soon decide the puzzle. */
  static boolean isFair(Puzzle puzzle) {
    if (puzzle.size() > LARGEST_FOR_PLAIN_SEARCH) {
      return decides(puzzle, CellOrder.SINGLES, 500);
    }
    return decides(puzzle, CellOrder.ROW_BY_ROW, 60_000)
        && decides(puzzle, CellOrder.FEWEST_CANDIDATES, 12_000)
        && decides(puzzle, CellOrder.SINGLES, 8_000);
  }

  private static boolean decides(Puzzle puzzle, CellOrder order, long mostGuesses) {
    return GuessCounter.guesses(puzzle, order, 2, mostGuesses) <= mostGuesses;
  }
}
