package sudokulab.io.read.photo;

import sudokulab.grid.Puzzle;

/**
 * The solver that questions a reading. The readers stand below the backends and cannot name one, so
 * it is found as a service.
 */
public interface SolutionCounter {
  /** Returns 0, 1, or 2 for several solutions or a search that gave up. */
  int count(Puzzle puzzle);
}
