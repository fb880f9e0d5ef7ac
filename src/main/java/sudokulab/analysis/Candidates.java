package sudokulab.analysis;

import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;

/** Sets of digits, each held in a {@code long} with bit {@code d - 1} standing for digit d. */
public final class Candidates {
  static {
    Checker.setOperations(Long.SIZE);
  }

  private Candidates() {}

  /** Returns the set that holds only this digit. */
  public static long only(int digit) {
    return 1L << (digit - 1);
  }

  /** Returns the set of the digits from 1 to {@code size}. */
  public static long all(int size) {
    return -1L >>> (Long.SIZE - size);
  }

  /** Returns the smallest digit of a set that is not empty. */
  public static int lowest(long set) {
    return Long.numberOfTrailingZeros(set) + 1;
  }

  /** Returns the digits of a set in rising order. */
  public static int[] digits(long set) {
    int[] digits = new int[Long.bitCount(set)];
    long rest = set;
    for (int i = 0; i < digits.length; i++) {
      digits[i] = lowest(rest);
      rest &= rest - 1;
    }
    Checker.digits(set, digits);
    return digits;
  }

  /**
   * Returns, per cell, its given or else the digits that no given in its houses excludes. Nothing
   * is deduced, so an engine that starts from these still does all the reasoning.
   */
  public static long[] leftByGivens(Puzzle puzzle) {
    Grid givens = puzzle.givens();
    long[] candidates = new long[givens.cellCount()];
    for (int cell = 0; cell < candidates.length; cell++) {
      candidates[cell] = givens.digit(cell) == 0 ? all(puzzle.size()) : only(givens.digit(cell));
    }
    for (House house : puzzle.rules().houses()) {
      long taken = 0;
      for (int i = 0; i < puzzle.size(); i++) {
        int given = givens.digit(house.cell(i));
        taken |= given == 0 ? 0 : only(given);
      }
      for (int i = 0; i < puzzle.size(); i++) {
        candidates[house.cell(i)] &= givens.digit(house.cell(i)) == 0 ? ~taken : -1L;
      }
    }
    Checker.candidates(puzzle, candidates);
    return candidates;
  }
}
