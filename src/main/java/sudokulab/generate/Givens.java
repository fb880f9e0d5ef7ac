package sudokulab.generate;

import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.grid.Grid;

/** The givens of a puzzle in the making, and the digits that they take up in each house. */
final class Givens {
  private final Links links;
  private final long everyDigit;
  private final byte[] digits;
  private final long[] taken;

  Givens(Links links, Grid grid) {
    this.links = links;
    everyDigit = Candidates.all(grid.size());
    digits = new byte[grid.cellCount()];
    taken = new long[links.houses().length];
    for (int cell = 0; cell < digits.length; cell++) {
      set(cell, grid.digit(cell));
    }
  }

  int digit(int cell) {
    return digits[cell];
  }

  /** Changes a cell to 0, or to a digit that its houses lack. */
  void set(int cell, int digit) {
    long change = bit(digits[cell]) ^ bit(digit);
    for (int house : links.housesOf(cell)) {
      taken[house] ^= change;
    }
    digits[cell] = (byte) digit;
  }

  /** Returns the digits that all the houses of a cell lack. */
  long candidates(int cell) {
    long left = everyDigit;
    for (int house : links.housesOf(cell)) {
      left &= ~taken[house];
    }
    return left;
  }

  /** Returns whether some house of an empty cell has no other place for a digit. */
  boolean isHiddenSingle(int cell, int digit) {
    for (int house : links.housesOf(cell)) {
      long elsewhere = 0;
      for (int other : links.houses()[house]) {
        elsewhere |= other != cell && digits[other] == 0 ? candidates(other) : 0;
      }
      if ((elsewhere & bit(digit)) == 0) {
        return true;
      }
    }
    return false;
  }

  Grid grid() {
    return Grid.of(digits);
  }

  private static long bit(int digit) {
    return digit == 0 ? 0 : Candidates.only(digit);
  }
}
