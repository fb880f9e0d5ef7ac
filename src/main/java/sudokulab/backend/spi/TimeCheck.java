package sudokulab.backend.spi;

import java.util.concurrent.CancellationException;
import sudokulab.solver.Tally;

/**
 * Stops the building of a model when time is up. A large model can take far longer to build than
 * the limit allows, so each loop that builds one runs this check.
 */
public final class TimeCheck implements Runnable {
  /** For work that has no time limit, such as an export. */
  public static final Runnable NONE = () -> {};

  private static final int RUNS_PER_LOOK_AT_THE_CLOCK = 32;

  private final Tally tally;
  private int runs;

  /** Takes the tally that has the clock. */
  public TimeCheck(Tally tally) {
    this.tally = tally;
  }

  /** Throws {@link CancellationException} if time is up. */
  @Override
  public void run() {
    if (++runs % RUNS_PER_LOOK_AT_THE_CLOCK == 0 && tally.outOfTime()) {
      throw new CancellationException();
    }
  }
}
