package sudokulab.backend.cpsat;

import java.util.Optional;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/** The sets of digits that a cage may hold, where they are few enough to put in a model. */
final class CageDigitSets {
  /** A 9x9 cage has at most 12 sets, and a 16x16 cage at most 526. */
  private static final int MOST = 600;

  private CageDigitSets() {}

  static Optional<long[]> of(Cage cage, Rules rules) {
    return CageSums.sets(Candidates.all(rules.size()), cage.cells().size(), cage.sum(), MOST);
  }
}
