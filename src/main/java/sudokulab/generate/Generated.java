package sudokulab.generate;

import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** A puzzle with its only solution. */
public record Generated(Puzzle puzzle, Grid solution) {
  /** Returns a hash that tells puzzles apart. A collision would only skip a good puzzle. */
  long fingerprint() {
    Rules rules = puzzle.rules();
    long hash = 0;
    for (int cell = 0; cell < rules.cellCount(); cell++) {
      hash = Chance.mix(hash + puzzle.givens().digit(cell) * Rules.MAX_SIZE + rules.region(cell));
    }
    return Chance.mix(hash + rules.cages().stream().map(Cage::cells).toList().hashCode())
        + rules.cages().stream().map(Cage::sum).toList().hashCode();
  }
}
