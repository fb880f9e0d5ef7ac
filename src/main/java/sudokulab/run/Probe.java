package sudokulab.run;

import java.time.Duration;
import java.util.List;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Puts further questions about one puzzle to a backend, all within one more time limit. */
public final class Probe {
  private final Backend backend;
  private final Tally clock;

  /** Starts the clock. */
  public Probe(Backend backend, Limits limits) {
    this.backend = backend;
    this.clock = new Tally(limits);
  }

  /** Looks for one solution, and spends at most one part in {@code parts} of the time left. */
  Result solve(Puzzle puzzle, int parts) {
    Duration time = clock.timeLeft().dividedBy(parts);
    if (clock.outOfTime() || time.isZero()) {
      return Result.of(Ending.OUT_OF_TIME, 0, List.of(), Effort.NONE);
    }
    return Runner.verified(
        puzzle, Runner.solve(backend, puzzle, new Limits(1, time, 1)), Integer::toString);
  }
}
