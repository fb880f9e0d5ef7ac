package sudokulab.command.stress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;

/**
 * Removes givens while the fault remains: large groups first, then one at a time, until no single
 * given can go.
 *
 * <p>Any try may end in a time-out, so tries get a short limit and the whole has a budget. A
 * time-out under that limit proves little, so it is confirmed under the full one at the end.
 */
final class Shrinker {
  private static final Duration SHORTEST_TRY = Duration.ofMillis(500);
  private static final Duration BUDGET = Duration.ofMinutes(1);

  private final Examiner examiner;
  private final Limits limits;
  private final Limits shortLimits;
  private final long deadline = System.nanoTime() + BUDGET.toNanos();

  /** The first fault, and then each smaller one. */
  private final List<Failure> steps = new ArrayList<>();

  private Failure confirmed;
  private boolean minimal;

  /** Starts from a fault that took so long to show, which for a time-out counts as no time. */
  Shrinker(Examiner examiner, Failure first, Duration took, Limits limits) {
    this.examiner = examiner;
    this.limits = limits;
    this.confirmed = first;
    steps.add(first);
    Duration shortened = Collections.max(List.of(SHORTEST_TRY, took.multipliedBy(4)));
    this.shortLimits = shortened.compareTo(limits.time()) < 0 ? limits.withTime(shortened) : limits;
  }

  /** Returns the smallest fault so far that holds under the full limits. */
  Failure smallest() {
    return confirmed;
  }

  /** Returns whether it ended because no given could be removed. */
  boolean isMinimal() {
    return minimal;
  }

  void run() throws InterruptedException {
    int group = last().puzzle().givens().filledCount();
    boolean stuck = false;
    while (!stuck && hasTime()) {
      stuck = !removeGroups(group) && group <= 1 && hasTime();
      group = Math.max(1, group / 2);
    }
    for (int step = steps.size() - 1; step > 0 && !confirmed.equals(last()); step /= 2) {
      Optional<Failure> again = examiner.repeat(confirmed, steps.get(step).puzzle(), limits);
      if (again.isPresent()) {
        confirmed = again.get();
        break;
      }
    }
    minimal = stuck && confirmed.puzzle().equals(last().puzzle());
  }

  /** Tries to do without each run of so many givens, and returns whether any could go. */
  private boolean removeGroups(int group) throws InterruptedException {
    int stepsBefore = steps.size();
    Grid start = last().puzzle().givens();
    int[] cells =
        IntStream.range(0, start.cellCount()).filter(cell -> start.digit(cell) != 0).toArray();
    for (int from = 0; from < cells.length && hasTime(); from += group) {
      int[] digits = last().puzzle().givens().digits();
      for (int i = from; i < Math.min(cells.length, from + group); i++) {
        digits[cells[i]] = 0;
      }
      Puzzle smaller = new Puzzle(last().puzzle().rules(), Grid.of(digits));
      examiner.repeat(last(), smaller, shortLimits).ifPresent(this::keep);
    }
    return steps.size() > stepsBefore;
  }

  private void keep(Failure smaller) {
    steps.add(smaller);
    if (!smaller.isTimeOut() || shortLimits.equals(limits)) {
      confirmed = smaller;
    }
  }

  private Failure last() {
    return steps.get(steps.size() - 1);
  }

  private boolean hasTime() {
    return System.nanoTime() - deadline < 0;
  }
}
