package sudokulab.backend.spi;

import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** A backend that can report its steps. Watching a search never changes it. */
@FunctionalInterface
public interface Traceable extends Backend {
  /** Searches as {@link Backend#search} does, telling the tracer. Its exceptions are thrown on. */
  Result search(Puzzle puzzle, Tally tally, Tracer tracer);

  @Override
  default Result search(Puzzle puzzle, Tally tally) {
    return search(puzzle, tally, Tracer.NONE);
  }
}
