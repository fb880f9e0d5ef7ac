package sudokulab.generate;

import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** A puzzle with the solution that it was made from. */
public record Generated(Puzzle puzzle, Grid solution) {
  /** Returns a hash that tells puzzles apart. A collision would only skip a good puzzle. */
  long fingerprint() {
    Rules rules = puzzle.rules();
    long hash = 0;
    for (int cell = 0; cell < rules.cellCount(); cell++) {
      hash =
          RandomChoices.mix(
              RandomChoices.mix(hash + puzzle.givens().digit(cell)) + rules.region(cell));
    }
    for (Cage cage : rules.cages()) {
      hash = RandomChoices.mix(RandomChoices.mix(hash + cage.sum()) + cage.cells().hashCode());
    }
    return hash;
  }
}
