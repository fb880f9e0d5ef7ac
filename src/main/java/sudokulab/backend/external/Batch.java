package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sudokulab.backend.external.Transcript.Outcome;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * Gets a result for each of many puzzles, from as few runs of the program as it can.
 *
 * <p>Lines are paired with puzzles only when a run ends well with exactly one line for each. After
 * any other run nothing is known: a buffer may have swallowed answers, and a skipped line shifts
 * the rest. So its puzzles are run again in smaller groups, until the culprit fails alone.
 */
final class Batch {
  private static final int LARGEST_RUN = 4096;

  /**
   * A group that stalls is only split, so once one has stalled the others get a fraction of the
   * time. A puzzle that runs alone always gets all of it.
   */
  private static final int IMPATIENCE = 8;

  private static final Duration LEAST_PATIENCE = Duration.ofMillis(100);

  /** Follows the results as they are settled. */
  interface Supervisor {
    /** Returns whether to go on after this result. */
    boolean goOnAfter(Puzzle puzzle, Result result) throws InterruptedException;
  }

  private final Program program;
  private final List<Puzzle> puzzles;
  private final Limits limits;
  private final Supervisor supervisor;
  private final List<Result> results = new ArrayList<>();
  private int culprits;
  private boolean stalled;
  private boolean stopped;

  Batch(Program program, List<Puzzle> puzzles, Limits limits, Supervisor supervisor) {
    this.program = program;
    this.puzzles = puzzles;
    this.limits = limits;
    this.supervisor = supervisor;
  }

  /** Returns the results in order, as far as the supervisor or an interrupt lets it get. */
  List<Result> run() {
    int step = program.takesFile() ? 1 : LARGEST_RUN;
    try {
      while (!stopped && results.size() < puzzles.size()) {
        settleUpTo(Math.min(puzzles.size(), results.size() + step));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return results;
  }

  private void settleUpTo(int end) throws InterruptedException {
    int culpritsBefore = culprits;
    int suspect = -1;
    String suspicion = "";
    while (!stopped && results.size() < end) {
      int start = results.size();
      List<Puzzle> group = puzzles.subList(start, end);
      Transcript run = program.run(group, limitsFor(group));
      List<Reply> answers = program.answers(group, run);
      Alignment alignment = new Alignment(group, answers);
      if (run.outcome() == Outcome.ANSWERED && alignment.isShifted()) {
        run = run.failed("printed one puzzle's solution on another's line");
      }
      stalled |= run.outcome() == Outcome.STALLED;
      int fitting = alignment.fittingLines();
      if (run.outcome() == Outcome.ANSWERED || group.size() == 1) {
        culprits += run.outcome() == Outcome.ANSWERED && fitting == group.size() ? 0 : 1;
        settle(program.results(run, answers, limits));
        break;
      }

      if (suspect < 0 && run.outcome() != Outcome.STALLED) {
        suspect = start + Math.min(fitting, group.size() - 1);
        suspicion = run.explain(inCompany(run, group.size()));
      }
      narrow(start, group.size(), fitting);
    }
    // A failure that no puzzle causes alone must still be heard of.
    if (suspect >= 0 && culprits == culpritsBefore && !stopped) {
      results.set(suspect, Result.error(suspicion));
      culprits++;
    }
  }

  /** Tries the puzzle at which the answers stopped fitting alone, or else halves the group. */
  private void narrow(int start, int size, int fitting) throws InterruptedException {
    if (fitting > 0 && fitting < size) {
      settleUpTo(start + fitting);
      settleUpTo(start + fitting + 1);
    } else {
      settleUpTo(start + size / 2);
    }
  }

  private static String inCompany(Transcript run, int size) {
    return run.cause()
        + (" when given " + size + " puzzles at once, though not when given fewer")
        + " (this is the first that it did not answer)";
  }

  private void settle(List<Result> next) throws InterruptedException {
    for (Result result : next) {
      results.add(result);
      stopped |= !supervisor.goOnAfter(puzzles.get(results.size() - 1), result);
    }
  }

  private Limits limitsFor(List<Puzzle> group) {
    if (!stalled || group.size() == 1) {
      return limits;
    }
    Duration least = LEAST_PATIENCE.plus(program.startUp());
    Duration patience = Collections.max(List.of(limits.time().dividedBy(IMPATIENCE), least));
    return limits.withTime(Collections.min(List.of(patience, limits.time())));
  }
}
