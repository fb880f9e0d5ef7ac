package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.solver.Limits;
import sudokulab.solver.Tally;

/**
 * One call of the native engine. It goes through {@link SolveWrapper} because {@code CpSolver}
 * drops its wrapper for a finalizer to free: a few bytes on the heap, so no collection is due, that
 * hold the whole native solver.
 */
final class EngineRun extends CpSolverSolutionCallback {
  private static final Executor A_LITTLE_LATER =
      CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run);

  private final SolveWrapper engine = new Wrapper();
  private final Predicate<CpSolverSolutionCallback> onSolution;
  private volatile boolean stopped;
  private volatile @Nullable Throwable failure;

  private EngineRun(Predicate<CpSolverSolutionCallback> onSolution) {
    this.onSolution = onSolution;
  }

  /**
   * Passes on each solution until {@code onSolution} returns false or the tally is out of time. A
   * run that was asked to stop has the status {@code UNKNOWN}, whatever the engine says.
   */
  static CpSolverResponse solve(
      CpModelProto model,
      SatParameters parameters,
      Tally tally,
      Predicate<CpSolverSolutionCallback> onSolution) {
    if (tally.outOfTime()) {
      return CpSolverResponse.getDefaultInstance();
    }
    EngineRun run = new EngineRun(onSolution);
    try {
      return run.search(model, parameters, tally);
    } finally {
      run.free();
    }
  }

  /** Throws {@link IllegalArgumentException} if the engine refuses some parameters. */
  static void check(SatParameters parameters) {
    SatParameters quiet =
        parameters.toBuilder().setLogSearchProgress(false).setEnumerateAllSolutions(false).build();
    try {
      solve(CpModelProto.getDefaultInstance(), quiet, new Tally(Limits.DEFAULT), found -> false);
    } catch (IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private CpSolverResponse search(CpModelProto model, SatParameters parameters, Tally tally) {
    watch(tally);
    engine.setParameters(
        parameters.toBuilder()
            .setMaxTimeInSeconds(tally.timeLeft().toNanos() / 1e9)
            .setLogToStdout(false)
            .build());
    engine.addSolutionCallback(this);
    if (parameters.getLogSearchProgress()) {
      // Standard output is for the results.
      engine.addLogCallback(System.err::println);
    }
    CpSolverResponse response = engine.solve(model);
    if (failure != null) {
      throw new IllegalStateException("a solution could not be passed on", failure);
    }
    if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT refused its input: " + response.getSolutionInfo());
    }
    return stopped ? response.toBuilder().setStatus(CpSolverStatus.UNKNOWN).build() : response;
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

  /**
   * The engine ignores interrupts, and a request to stop that comes before its search has begun. So
   * this looks again and again, until the run is over.
   */
  private synchronized void watch(Tally tally) {
    if (SolveWrapper.getCPtr(engine) != 0) {
      if (tally.outOfTime()) {
        stop();
      }
      A_LITTLE_LATER.execute(() -> watch(tally));
    }
  }

  private void stop() {
    stopped = true;
    engine.stopSearch();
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
  private static final class Wrapper extends SolveWrapper {
    @Override
    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    protected void finalize() {}
  }
}
