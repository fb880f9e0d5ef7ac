package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.Enumerator.Outcome;
import sudokulab.solver.Tally;

/**
 * One call of the native engine. It goes through {@link SolveWrapper} because {@code CpSolver}
 * drops its wrapper for a finalizer to free: a few bytes on the heap, so no collection is due, that
 * hold the whole native solver.
 */
final class EngineRun extends CpSolverSolutionCallback {
  private static final long POLL_MILLIS = 20;

  /** The engine ignores interrupts, so this thread watches for them. */
  private static final ScheduledThreadPoolExecutor WATCH = newWatch();

  private final SolveWrapper engine = new Engine();
  private final Predicate<CpSolverSolutionCallback> onSolution;
  private volatile boolean stopped;
  private volatile @Nullable Throwable failure;

  private EngineRun(Predicate<CpSolverSolutionCallback> onSolution) {
    this.onSolution = onSolution;
  }

  /** Passes on each solution until {@code onSolution} returns false or the tally is out of time. */
  static Outcome solve(
      CpModelProto model,
      SatParameters parameters,
      Tally tally,
      Predicate<CpSolverSolutionCallback> onSolution) {
    if (tally.outOfTime()) {
      return new Outcome(false, 0);
    }
    EngineRun run = new EngineRun(onSolution);
    Future<?> watch =
        WATCH.scheduleWithFixedDelay(
            () -> run.stopIfOutOfTime(tally), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return run.search(model, parameters, tally);
    } finally {
      watch.cancel(false);
      run.free();
    }
  }

  private Outcome search(CpModelProto model, SatParameters parameters, Tally tally) {

    engine.setParameters(
        parameters.toBuilder().setMaxTimeInSeconds(tally.timeLeft().toNanos() / 1e9).build());

    engine.addSolutionCallback(this);
    CpSolverResponse response = engine.solve(model);
    CpSolverStatus status = response.getStatus();
    if (failure != null) {
      throw new IllegalStateException("a solution could not be passed on", failure);
    }
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT refused the model: " + response.getSolutionInfo());
    }
    // FEASIBLE and UNKNOWN both mean that the search was cut short.
    boolean proven =
        status == CpSolverStatus.INFEASIBLE
            || (parameters.getEnumerateAllSolutions() && status == CpSolverStatus.OPTIMAL);
    return new Outcome(proven && !stopped, response.getNumBranches());
  }

  /** Called from native code, one solution at a time. Anything thrown from here aborts the JVM. */
  @Override
  public void onSolutionCallback() {
    try {
      if (!stopped && !onSolution.test(this)) {
        stop();
      }
    } catch (Throwable e) {
      failure = e;
      stop();
    }
  }

  /** A request to stop is lost if the search has not begun, so the watch keeps repeating it. */
  private void stopIfOutOfTime(Tally tally) {
    if (tally.outOfTime()) {
      stop();
    }
  }

  private synchronized void stop() {
    stopped = true;
    if (SolveWrapper.getCPtr(engine) != 0) {
      engine.stopSearch();
    }
  }

  private synchronized void free() {
    engine.delete();
    delete();
  }

  /**
   * Empty, so that the JVM does not register this object. One that waits for its finalizer keeps
   * its model alive through a collection, and so fills the old generation.
   */
  @Override
  @SuppressWarnings({"deprecation", "removal", "Finalize"})
  protected void finalize() {}

  /** The wrapper, likewise with no finalizer. */
  private static final class Engine extends SolveWrapper {
    @Override
    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    protected void finalize() {}
  }

  private static ScheduledThreadPoolExecutor newWatch() {
    ScheduledThreadPoolExecutor watch =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "cpsat-watch");
              thread.setDaemon(true);
              return thread;
            });
    watch.setRemoveOnCancelPolicy(true);
    return watch;
  }
}
