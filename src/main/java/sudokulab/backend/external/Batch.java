package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import sudokulab.backend.external.Transcript.Status;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * Gets a result for each of many puzzles, from as few runs of the program as it can.
 *
 * <p>Lines are paired with puzzles only when a run ends well with exactly one line for each. After
 * any other run nothing is known: a buffer may have swallowed answers, and a skipped line shifts
 * the rest. So its puzzles are run again in smaller groups, until one fails alone.
 */
final class Batch {
  private static final int LARGEST_RUN = 4096;

  /**
   * A group that stalls is only split, so once one has stalled the others get a fraction of the
   * time. A puzzle that runs alone always gets all of it.
   */
  private static final int GROUP_TIME_DIVISOR = 8;

  private static final Duration LEAST_GROUP_TIME = Duration.ofMillis(100);

  /** Follows the results as they are settled. */
  interface Supervisor {
    /** Returns whether to go on after this result. */
    boolean goOnAfter(Puzzle puzzle, Result result) throws InterruptedException;
  }

  private final Program program;
  private final List<Puzzle> puzzles;
  private final Limits limits;
  private final Supervisor supervisor;
  private final boolean guessedFilter;
  private final List<Result> results = new ArrayList<>();
  private int failures;
  private boolean stalled;
  private boolean stopped;

  /**
   * Prepares the runs.
   *
   * @param pinned whether the user named the protocol. If not, nobody has promised one line for
   *     each puzzle, so the program may say "no solution" in any way and then exit.
   */
  Batch(
      Program program, boolean pinned, List<Puzzle> puzzles, Limits limits, Supervisor supervisor) {
    this.guessedFilter = !pinned && program.protocol().isFilter();
    this.program = program;
    this.puzzles = puzzles;
    this.limits = limits;
    this.supervisor = supervisor;
  }

  /** Returns the results in order, as far as the supervisor or an interrupt lets it get. */
  List<Result> run() {
    int step = program.protocol().isFilter() ? LARGEST_RUN : 1;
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
    int first = results.size();
    int failuresBefore = failures;
    int firstUnanswered = -1;
    String groupFailure = "";
    while (!stopped && results.size() < end) {
      int start = results.size();
      List<Puzzle> group = puzzles.subList(start, end);
      Transcript run = program.run(group, limitsFor(group));
      List<Reply> answers = program.answers(group, run);
      Alignment alignment = new Alignment(group, answers);
      if (run.status() == Status.ANSWERED && alignment.isShifted()) {
        run = run.failed("printed one puzzle's solution on another's line");
      }
      stalled |= run.status() == Status.STALLED;
      int fitting = alignment.fittingLines();
      if (run.status() == Status.ANSWERED || group.size() == 1) {
        failures += run.status() == Status.ANSWERED && fitting == group.size() ? 0 : 1;
        settle(results(group, run, answers));
        break;
      }

      if (firstUnanswered < 0 && run.status() != Status.STALLED) {
        firstUnanswered = start + Math.min(fitting, group.size() - 1);
        groupFailure = run.explain(onlyInGroup(run, group.size()));
      }
      narrow(start, group.size(), fitting);
    }
    // A failure that no puzzle causes alone must still be heard of.
    if (firstUnanswered >= 0 && failures == failuresBefore && !isExcused(first)) {
      results.set(firstUnanswered, Result.error(groupFailure));
      failures++;
    }
  }

  /** A puzzle that failed alone is asked again in the plainest way, if nobody promised a filter. */
  private List<Result> results(List<Puzzle> group, Transcript run, List<Reply> answers)
      throws InterruptedException {
    if (!guessedFilter || run.status() != Status.FAILED) {
      return program.results(run, answers, limits);
    }
    Program plain = program.through(Protocol.Channel.STDIN);
    Transcript again = plain.run(group, limits);
    return plain.results(again, plain.answers(group, again), limits);
  }

  private boolean isExcused(int from) {
    Stream<Verdict> verdicts = results.stream().skip(from).map(Result::verdict);
    return stopped || (guessedFilter && verdicts.anyMatch(Verdict.NONE::equals));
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

  private static String onlyInGroup(Transcript run, int size) {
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
    Duration least = LEAST_GROUP_TIME.plus(program.startUp());
    Duration shortened =
        Collections.max(List.of(limits.time().dividedBy(GROUP_TIME_DIVISOR), least));
    return limits.withTime(Collections.min(List.of(shortened, limits.time())));
  }
}
