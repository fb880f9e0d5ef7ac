package sudokulab.backend.spi;

import java.util.List;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** A backend that can be handed many puzzles exactly as they are, clashing givens included. */
public interface BatchSearch {
  /**
   * Returns the results of the first puzzles, in order: at least one, unless interrupted. It stops
   * soon after a result that is not decided, so that one failure does not wait for the others.
   */
  List<Result> searchUntilFailure(List<Puzzle> puzzles, Limits limits);
}
