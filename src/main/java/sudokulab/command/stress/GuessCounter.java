package sudokulab.command.stress;

import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.analysis.Presolve;
import sudokulab.grid.Puzzle;

/**
 * Measures how hard a puzzle is for the searches that people write first. It counts guesses and not
 * time, and does not follow the tuned backends, so a seed picks the same puzzles everywhere.
 */
final class GuessCounter {
  /** How a search picks its next cell. The first three take the cells in turn. */
  enum CellOrder {
    /** The first empty cell. */
    ROW_BY_ROW,
    /** The last empty cell. */
    BACKWARDS,
    /** The first empty cell, going down each column in turn. */
    COLUMN_BY_COLUMN,
    /** The first cell with the fewest candidates. */
    FEWEST_CANDIDATES,
    /** The same, once every hidden single is placed. */
    SINGLES
  }

  private final CellOrder order;
  private final boolean inTurn;
  private final long mostGuesses;
  private final int[][] houses;
  private final int[][] housesOfCell;
  private final long everyDigit;
  private final int[] digits;
  private final long[] used;
  private final long[] candidates;
  private long wanted;
  private long guesses;

  private GuessCounter(Puzzle puzzle, CellOrder order, long solutions, long mostGuesses) {
    this.order = order;
    this.inTurn = order.compareTo(CellOrder.FEWEST_CANDIDATES) < 0;
    this.wanted = solutions;
    this.mostGuesses = mostGuesses;
    this.houses = Links.of(puzzle.rules()).houses();
    this.everyDigit = Candidates.all(puzzle.size());
    this.digits = new int[puzzle.rules().cellCount()];
    this.candidates = new long[digits.length];
    this.used = new long[houses.length];
    this.housesOfCell = new int[digits.length][];
    int size = puzzle.size();
    for (int cell = 0; cell < digits.length; cell++) {
      // The orders that take the cells as they come only number them differently.
      int place =
          switch (order) {
            case BACKWARDS -> digits.length - 1 - cell;
            case COLUMN_BY_COLUMN -> cell % size * size + cell / size;
            default -> cell;
          };
      housesOfCell[place] =
          new int[] {cell / size, size + cell % size, 2 * size + puzzle.rules().region(cell)};
      if (puzzle.givens().digit(cell) != 0) {
        toggle(place, puzzle.givens().digit(cell));
      }
    }
  }

  /**
   * Returns the guesses that it takes to find so many solutions of a classic puzzle with no clash,
   * or to find that there are fewer. It gives up with a number above {@code mostGuesses}. A guess
   * is a digit tried in a cell that has a choice.
   */
  static long guesses(Puzzle puzzle, CellOrder order, long solutions, long mostGuesses) {
    GuessCounter counter = new GuessCounter(puzzle, order, solutions, mostGuesses);
    counter.search(0);
    return counter.guesses;
  }

  /** Every cell before {@code first} is filled. */
  private void search(int first) {
    int cell = nextCell(first);
    if (cell < 0) {
      wanted--;
      return;
    }
    long options = candidates[cell];
    int cost = Long.bitCount(options) > 1 ? 1 : 0;
    for (; options != 0 && wanted > 0 && guesses <= mostGuesses; options &= options - 1) {
      guesses += cost;
      toggle(cell, Candidates.lowest(options));
      search(inTurn ? cell + 1 : 0);
      toggle(cell, Candidates.lowest(options));
    }
  }

  /** Returns the cell to fill, whose candidates are up to date, or -1 if the grid is full. */
  private int nextCell(int first) {
    int best = -1;
    for (int cell = first; cell < digits.length; cell++) {
      int[] own = housesOfCell[cell];
      candidates[cell] =
          digits[cell] != 0
              ? Candidates.only(digits[cell])
              : everyDigit & ~(used[own[0]] | used[own[1]] | used[own[2]]);
      if (digits[cell] == 0) {
        int count = Long.bitCount(candidates[cell]);
        if (count < 2 || inTurn) {
          return cell;
        }
        best = best < 0 || count < Long.bitCount(candidates[best]) ? cell : best;
      }
    }
    return best >= 0 && order == CellOrder.SINGLES ? hiddenSingleOr(best) : best;
  }

  private int hiddenSingleOr(int fallback) {
    long[] left = candidates.clone();
    for (int[] house : houses) {
      if (!Presolve.placeSingles(left, house)) {
        candidates[fallback] = 0;
        return fallback;
      }
      for (int cell : house) {
        if (digits[cell] == 0 && Long.bitCount(left[cell]) == 1) {
          candidates[cell] = left[cell];
          return cell;
        }
      }
    }
    return fallback;
  }

  private void toggle(int cell, int digit) {
    digits[cell] ^= digit;
    for (int house : housesOfCell[cell]) {
      used[house] ^= Candidates.only(digit);
    }
  }
}
