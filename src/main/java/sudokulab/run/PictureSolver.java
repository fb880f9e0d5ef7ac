package sudokulab.run;

import java.time.Duration;
import sudokulab.backend.Backends;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.photo.SolutionCounter;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** Lends {@code mrv} to the reader of pictures, which finds this class in META-INF/services. */
public final class PictureSolver implements SolutionCounter {
  private final Backend backend = Backends.named("mrv");

  @Override
  public int count(Puzzle puzzle) {
    Result result = Runner.solve(backend, puzzle, Limits.DEFAULT.withTime(Duration.ofSeconds(5)));
    return result.verdict().isDecided() ? (int) result.count() : 2;
  }
}
