package sudokulab.backend.ladder;

import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/**
 * Minimum remaining values: fills the cell with the fewest candidates first. A cell with none ends
 * the branch at once, wherever it is, and a guess between two is right half the time.
 */
class FewestCandidates extends Bitmask {
  FewestCandidates(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
  }

  @Override
  int chooseCell() {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int cell = 0; cell < digits.length && fewest > 0; cell++) {
      int count = digits[cell] == 0 ? Long.bitCount(candidates(cell)) : Integer.MAX_VALUE;
      if (count < fewest) {
        best = cell;
        fewest = count;
      }
    }
    return best;
  }
}
