package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/**
 * Backtracking: tests each digit before placing it, so one clash rules out every grid that would
 * have held it. The test scans the cell's peers.
 */
final class Naive extends Search {
  Naive(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
  }

  @Override
  long candidates(int cell) {
    long candidates = 0;
    for (int digit = 1; digit <= size; digit++) {
      if (fits(cell, digit)) {
        candidates |= Candidates.only(digit);
      }
    }
    return candidates;
  }

  private boolean fits(int cell, int digit) {
    for (int peer : links.peers(cell)) {
      if (digits[peer] == digit) {
        return false;
      }
    }
    return true;
  }
}
