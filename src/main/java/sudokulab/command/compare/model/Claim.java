package sudokulab.command.compare.model;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.solver.Verdict;

/**
 * What one backend made of one puzzle. Of several runs, the worst speaks for all: a wrong one, else
 * a failed one, else one that ran out of time.
 *
 * @param exact whether the count is that of an exhausted search
 * @param solution the first one found, turned back if the puzzle was shuffled
 * @param timings one for each run, or none if the backend failed or had no search to do
 */
public record Claim(
    Verdict verdict,
    long count,
    boolean exact,
    @Nullable Grid solution,
    String message,
    @Nullable Mistake mistake,
    List<Timing> timings) {
  /** Returns whether there are times. */
  public boolean timed() {
    return !timings.isEmpty();
  }

  /** Returns whether time ran out in any run. */
  public boolean timedOut() {
    return timings.stream().anyMatch(Timing::timedOut);
  }

  /** Returns the mean of one measure over the runs. There must be times. */
  public double mean(ToLongFunction<Timing> measure) {
    double sum = 0;
    for (Timing timing : timings) {
      sum += (double) measure.applyAsLong(timing);
    }
    return sum / timings.size();
  }
}
