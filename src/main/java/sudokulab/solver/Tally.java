package sudokulab.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;

/**
 * The bookkeeping of one search: its clock, its solutions and whether it may go on. Every backend
 * uses it, so all are timed and limited alike.
 *
 * <p>{@link #outOfTime} may be called from any thread, and the rest from one thread at a time.
 */
public final class Tally {
  private final Limits limits;
  private final @Nullable Consumer<Grid> listener;
  private final Thread owner = Thread.currentThread();
  private final List<Grid> kept = new ArrayList<>(2);
  private final long start;
  private final long deadline;
  private long searchStart;
  private long count;
  private @Nullable RuntimeException listenerFailure;

  /** Starts the clock. */
  public Tally(Limits limits) {
    this(limits, null);
  }

  Tally(Limits limits, @Nullable Consumer<Grid> listener) {
    this.limits = limits;
    this.listener = listener;
    this.start = System.nanoTime();
    this.searchStart = start;
    this.deadline = start + limits.time().toNanos();
  }

  /** Returns the limits of this search. */
  public Limits limits() {
    return limits;
  }

  /** Marks the end of building the model and the start of searching. */
  public void modelBuilt() {
    searchStart = System.nanoTime();
  }

  /** Returns the time left, which is never negative. */
  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  /** Returns whether time has run out or the calling code has interrupted the search's thread. */
  public boolean outOfTime() {
    return System.nanoTime() - deadline >= 0 || owner.isInterrupted();
  }

  /**
   * Records a solution, and returns whether to look for another. The grid is asked for only if it
   * is kept or listed, so counting builds none.
   */
  public boolean found(Supplier<Grid> solution) {
    if (!wantsMore()) {
      return false;
    }
    boolean keep = kept.size() < limits.kept();
    if (keep || listener != null) {
      Grid grid = solution.get();
      if (keep) {
        kept.add(grid);
      }
      tell(grid);
    }
    count++;
    return wantsMore();
  }

  /**
   * Stops the clock.
   *
   * @param exhausted whether the search ended because nothing was left to try
   * @param nodes the size of the search, in the backend's own unit
   */
  public Result finish(boolean exhausted, long nodes) {
    Effort effort = new Effort(searchStart - start, System.nanoTime() - searchStart, nodes);
    Ending early = exhausted ? Ending.EXHAUSTED : Ending.OUT_OF_TIME;
    return Result.of(wantsMore() ? early : Ending.ENOUGH, count, kept, effort);
  }

  private boolean wantsMore() {
    return count < limits.solutions() && listenerFailure == null;
  }

  /** The listener may run inside native code, which an exception must not cross. */
  private void tell(Grid grid) {
    try {
      if (listener != null) {
        listener.accept(grid);
      }
    } catch (RuntimeException e) {
      listenerFailure = e;
    }
  }

  void rethrowListenerFailure() {
    if (listenerFailure != null) {
      throw listenerFailure;
    }
  }
}
