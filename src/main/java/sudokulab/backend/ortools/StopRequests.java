package sudokulab.backend.ortools;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import sudokulab.solver.Tally;

/**
 * Asks a native engine to stop once a tally is out of time. Such an engine ignores interrupts, and
 * also a request that comes before its search has begun. So this asks again and again.
 */
public final class StopRequests {
  private static final Executor A_LITTLE_LATER =
      CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run);

  private final Tally tally;
  private final Runnable stop;
  private boolean ended;

  /** Starts to watch the tally. */
  public StopRequests(Tally tally, Runnable stop) {
    this.tally = tally;
    this.stop = stop;
    watch();
  }

  private synchronized void watch() {
    if (!ended) {
      if (tally.outOfTime()) {
        stop.run();
      }
      A_LITTLE_LATER.execute(this::watch);
    }
  }

  /** No request is made after this returns, so the engine may then be freed. */
  public synchronized void end() {
    ended = true;
  }
}
