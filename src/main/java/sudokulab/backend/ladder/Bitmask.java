package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/**
 * Remembers the digits of each house as bits, so finding a cell's candidates takes one lookup per
 * house. It walks the same tree as {@link Naive}, only faster.
 */
class Bitmask extends Search {
  /** The digits placed in each house. */
  final long[] used;

  Bitmask(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
    used = new long[links.houses().length];
  }

  @Override
  long candidates(int cell) {
    long candidates = Candidates.all(size);
    for (int house : links.housesOf(cell)) {
      candidates &= ~used[house];
    }
    return candidates;
  }

  @Override
  void place(int cell, int digit) {
    super.place(cell, digit);
    flip(cell);
  }

  @Override
  void erase(int cell) {
    flip(cell);
    super.erase(cell);
  }

  private void flip(int cell) {
    for (int house : links.housesOf(cell)) {
      used[house] ^= Candidates.only(digits[cell]);
    }
  }
}
