package sudokulab.backend.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * Decides when a program is not worth starting again for puzzles of one size, so that one which
 * fails on everything does not cost a run or a time-out for each puzzle of a long file.
 */
final class GiveUpPolicy {
  /** After this many failures in a row, the program must show that it can answer anything. */
  private static final int FAILURES_BEFORE_TEST = 3;

  /** Time-outs do not count here: a slow solver may meet any number of hard puzzles. */
  private static final int MOST_ERRORS = 100;

  private int failures;
  private int errors;
  private Puzzle answerable;
  private volatile @Nullable Result refusal;

  GiveUpPolicy(int size) {
    this.answerable = Program.trivial(size);
  }

  /** Returns the result for all further puzzles, or null while the program is still run. */
  @Nullable Result refusal() {
    return refusal;
  }

  /** Takes note of a result, and returns whether to go on. */
  boolean record(Program program, Puzzle puzzle, Limits limits, Result result)
      throws InterruptedException {
    Puzzle test;
    synchronized (this) {
      if (result.verdict().isDecided()) {
        failures = 0;
        errors = 0;
        answerable = puzzle;
      } else {
        failures++;
        errors += result.verdict() == Verdict.ERROR ? 1 : 0;
      }
      if (errors >= MOST_ERRORS) {
        giveUp(result);
      }
      test = failures == FAILURES_BEFORE_TEST ? answerable : null;
    }
    // Either test alone could be unfair: one may be near the time limit, and the other hit a bug.
    if (test != null
        && fails(program, Program.trivial(test.size()), limits)
        && fails(program, test, limits)) {
      giveUp(result);
    }
    return refusal == null;
  }

  private static boolean fails(Program program, Puzzle puzzle, Limits limits)
      throws InterruptedException {
    return program.run(List.of(puzzle), limits).status() != Transcript.Status.ANSWERED;
  }

  private void giveUp(Result last) {
    refusal =
        Result.error(
            "failed many times and was not run again; the last time, it " + last.message());
  }
}
