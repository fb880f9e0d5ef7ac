package sudokulab.backend.spi;

import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Tally;

/** An engine's first solve loads its classes, which takes as long as a hundred solves. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Solves a tiny puzzle, so that no real puzzle is charged for the loading. */
  public static void of(Backend backend) {
    backend.search(Puzzle.classic(Grid.empty(Rules.MIN_SIZE)), new Tally(Limits.DEFAULT));
  }
}
