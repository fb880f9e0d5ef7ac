package sudokulab.backend.mrv;

import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Picks the search that fits the rules. */
public final class MrvBackend implements Backend {
  private final long mostGuesses;

  /**
   * Makes a backend that gives up, as if out of time, after so many guesses. Unlike a time limit,
   * that ends a search at the same point on every machine.
   */
  public MrvBackend(long mostGuesses) {
    this.mostGuesses = mostGuesses;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return new HouseSearch(puzzle, tally, mostGuesses).run();
  }
}
