package sudokulab.command.stress;

import sudokulab.command.stress.GuessCounter.CellOrder;
import sudokulab.grid.Puzzle;

/** How hard a puzzle may be if a time-out on it is to count as a fault. */
final class Hardness {
  private static final int LARGEST_FOR_PLAIN_SEARCH = 9;

  private Hardness() {}

  /**
   * Returns whether a plain and correct solver would soon decide the puzzle, even in a slow
   * language. A slack above 1 allows so many times the guesses.
   */
  static boolean isFair(Puzzle puzzle, int slack) {
    if (puzzle.size() > LARGEST_FOR_PLAIN_SEARCH) {
      return decides(puzzle, CellOrder.SINGLES, 500 * slack);
    }
    return decides(puzzle, CellOrder.ROW_BY_ROW, 10_000 * slack)
        && decides(puzzle, CellOrder.BACKWARDS, 10_000 * slack)
        && decides(puzzle, CellOrder.COLUMN_BY_COLUMN, 10_000 * slack)
        && decides(puzzle, CellOrder.FEWEST_CANDIDATES, 2_000 * slack)
        && decides(puzzle, CellOrder.SINGLES, 1_000 * slack);
  }

  private static boolean decides(Puzzle puzzle, CellOrder order, int mostGuesses) {
    return GuessCounter.guesses(puzzle, order, 2, mostGuesses) <= mostGuesses;
  }
}
