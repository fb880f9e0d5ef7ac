package sudokulab.generate;

import java.util.BitSet;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.grid.Grid;

/**
 * Spots many a second solution without a search. Start at a cell of the solution, and follow two
 * digits from house to house until the cells close up. Swapping the two digits in those cells keeps
 * every house full, so unless one of the cells is a given, the puzzle has another solution.
 */
final class Swaps {
  private final Links links;
  private final Grid solution;
  private final int[][] cellByHouseAndDigit;
  private final BitSet seen = new BitSet();

  Swaps(Links links, Grid solution) {
    this.links = links;
    this.solution = solution;
    cellByHouseAndDigit = new int[links.houses().length][solution.size() + 1];
    for (int house = 0; house < cellByHouseAndDigit.length; house++) {
      for (int cell : links.houses()[house]) {
        cellByHouseAndDigit[house][solution.digit(cell)] = cell;
      }
    }
  }

  /**
   * Returns whether a swap can bring one of some digits into an empty cell, by the houses alone.
   */
  boolean canBring(long digits, int cell, Givens givens) {
    for (long rest = digits; rest != 0; rest &= rest - 1) {
      seen.clear();
      if (avoidsGivens(cell, Candidates.lowest(rest), givens)) {
        return true;
      }
    }
    return false;
  }

  private boolean avoidsGivens(int cell, int incoming, Givens givens) {
    seen.set(cell);
    for (int house : links.housesOf(cell)) {
      int next = cellByHouseAndDigit[house][incoming];
      if (!seen.get(next)
          && (givens.digit(next) != 0 || !avoidsGivens(next, solution.digit(cell), givens))) {
        return false;
      }
    }
    return true;
  }
}
