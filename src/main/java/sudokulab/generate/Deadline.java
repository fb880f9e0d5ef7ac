package sudokulab.generate;

import java.time.Duration;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** The time by which the next puzzle is due. Missing it ends the whole run. */
final class Deadline {
  /** Ends the run from whichever thread notices that time is up. */
  static final class Missed extends RuntimeException {}

  private final Limits allowance;
  private volatile long due;

  Deadline(Duration perPuzzle) {
    allowance = Limits.DEFAULT.withTime(perPuzzle);
    renew();
  }

  /** Starts the time for the next puzzle. */
  void renew() {
    due = System.nanoTime() + allowance.time().toNanos();
  }

  /** Stops the clock until it is renewed. */
  void suspend() {
    due = System.nanoTime() + Long.MAX_VALUE / 2;
  }

  /** Throws {@link Missed} if time is up, or if the run has ended and interrupted this thread. */
  void check() {
    if (System.nanoTime() - due >= 0 || Thread.currentThread().isInterrupted()) {
      throw new Missed();
    }
  }

  /**
   * Runs one search. A search that the clock cut short ends the run, even if another thread has
   * renewed the deadline since: to go on would let the machine's speed shape a puzzle.
   */
  Result search(Backend backend, Puzzle puzzle, int solutions) {
    check();
    Tally tally = new Tally(allowance.withSolutions(solutions).withKept(solutions));
    Result result = backend.search(puzzle, tally);
    if (result.ending() == Ending.ABANDONED) {
      throw new IllegalStateException("mrv gave no answer: " + result);
    }
    if (result.ending() == Ending.OUT_OF_TIME && tally.outOfTime()) {
      throw new Missed();
    }
    return result;
  }
}
