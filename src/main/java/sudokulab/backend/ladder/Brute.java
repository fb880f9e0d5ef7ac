package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/** Fills every cell, and only then tests. With k empty cells, a 9x9 has 9^k grids to test. */
final class Brute extends Search {
  Brute(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
  }

  @Override
  long candidates(int cell) {
    return Candidates.all(size);
  }

  @Override
  boolean deduce() {
    return !isFull() || everyHouseHasEveryDigit();
  }

  private boolean everyHouseHasEveryDigit() {
    for (int house = 0; house < links.houses().length; house++) {
      long missing = Candidates.all(size);
      for (int cell : links.houses()[house]) {
        missing &= ~Candidates.only(digits[cell]);
      }
      if (missing != 0) {
        tracer.noPlace(house, Candidates.lowest(missing));
        return false;
      }
    }
    return true;
  }
}
