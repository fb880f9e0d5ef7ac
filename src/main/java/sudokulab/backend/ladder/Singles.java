package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/**
 * Adds hidden singles: a digit with one place left in a house goes there. No single not-equals can
 * see that, because it takes the whole house to know that each digit must appear.
 */
class Singles extends FewestCandidates {
  Singles(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
  }

  @Override
  boolean deduce() {
    int before;
    do {
      before = filled;
      if (!placeNakedSingles() || !placeHiddenSingles()) {
        return false;
      }
    } while (filled > before);
    return true;
  }

  private boolean placeNakedSingles() {
    for (int cell = 0; cell < digits.length; cell++) {
      if (digits[cell] == 0) {
        long candidates = candidates(cell);
        if (candidates == 0) {
          tracer.noCandidate(cell);
          return false;
        }
        if (Long.bitCount(candidates) == 1) {
          placeNakedSingle(cell, candidates);
        }
      }
    }
    return true;
  }

  private boolean placeHiddenSingles() {
    for (int house = 0; house < used.length; house++) {
      long once = 0;
      long twice = 0;
      for (int cell : links.houses()[house]) {
        twice |= once & open(cell);
        once |= open(cell);
      }
      long placeless = Candidates.all(size) & ~used[house] & ~once;
      if (placeless != 0) {
        tracer.noPlace(house, Candidates.lowest(placeless));
        return false;
      }
      if (once != twice) {
        placeEach(once ^ twice, house);
      }
    }
    return true;
  }

  /** Where two of the digits need the same cell, the next pass finds that one has no place. */
  private void placeEach(long hidden, int house) {
    for (int cell : links.houses()[house]) {
      long here = open(cell) & hidden;
      if (here != 0) {
        tracer.hiddenSingle(cell, Candidates.lowest(here), house);
        place(cell, Candidates.lowest(here));
      }
    }
  }

  /** Returns a cell's candidates, or none if it is filled. */
  final long open(int cell) {
    return digits[cell] == 0 ? candidates(cell) : 0;
  }
}
