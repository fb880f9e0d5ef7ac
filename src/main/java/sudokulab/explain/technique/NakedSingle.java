package sudokulab.explain.technique;

import java.util.Optional;
import sudokulab.analysis.Candidates;

/** A cell with one candidate left holds that digit. */
final class NakedSingle {
  private NakedSingle() {}

  static Optional<Deduction> find(Position position) {
    for (int cell = 0; cell < ClassicHouses.CELLS; cell++) {
      if (Long.bitCount(position.candidates(cell)) == 1) {
        String reason = position.words().cell(cell) + " has one candidate left";
        return Deduction.placing(reason, cell, Candidates.lowest(position.candidates(cell)));
      }
    }
    return Optional.empty();
  }
}
