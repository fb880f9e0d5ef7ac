package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/**
 * Tries first the digit that the fewest peers could use. That may reach a solution sooner, but a
 * proof of uniqueness must try every digit anyway.
 */
final class LeastConstraining extends Singles {
  LeastConstraining(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
  }

  @Override
  int chooseDigit(int cell, long untried) {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int digit : Candidates.digits(untried)) {
      int excluded = 0;
      for (int peer : links.peers(cell)) {
        excluded += Long.bitCount(open(peer) & Candidates.only(digit));
      }
      if (excluded < fewest) {
        best = digit;
        fewest = excluded;
      }
    }
    return best;
  }
}
