package sudokulab.backend.ladder;

import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/** The choice of cell that {@code mrv:textbook} makes, for the searches that add deductions. */
abstract class FewestCandidates extends Bitmask {
  FewestCandidates(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
  }

  @Override
  int chooseCell(int last) {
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
