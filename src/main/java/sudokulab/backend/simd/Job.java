package sudokulab.backend.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** One puzzle's progress through the lanes. */
final class Job {
  private List<Grid> solutions = List.of();
  private long count;
  private long guesses;
  private @Nullable Ending ending;

  /** Counts a guess, and returns how many there have been. */
  long guess() {
    return ++guesses;
  }

  boolean keepsNext(Limits limits) {
    return count < limits.kept();
  }

  void keep(Grid solution) {
    if (solutions.isEmpty()) {
      solutions = List.of(solution);
      return;
    }
    if (solutions.size() == 1) {
      solutions = new ArrayList<>(solutions);
    }
    solutions.add(solution);
  }

  /** Counts a solution, and returns whether to look for another. */
  boolean found(Limits limits) {
    return ++count < limits.solutions();
  }

  void finish(Ending how) {
    ending = how;
  }

  boolean isFinished() {
    return ending != null;
  }

  boolean foundNone() {
    return count == 0;
  }

  Result result(long nanos) {
    return Result.of(
        Objects.requireNonNull(ending), count, solutions, new Effort(0, nanos, guesses));
  }
}
