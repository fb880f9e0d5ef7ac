package sudokulab.command.stress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sudokulab.command.stress.Counterexample.Shrinking;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * Removes givens while the fault remains: large groups first, then one at a time, until no single
 * given can go. A seeded puzzle with one solution keeps it, and so stays a fair one to hand back.
 *
 * <p>Any try may end in a time-out, so tries get a short limit and the whole has a budget. A
 * time-out under that limit proves little, so it is confirmed under the full one at the end.
 */
final class Shrinker {
  private static final Duration SHORTEST_TRY = Duration.ofMillis(500);

  private final Examiner examiner;
  private final StressCase original;
  private final Limits limits;
  private final Duration budget;
  private final long start = System.nanoTime();

  /** The first fault, and then each smaller one. */
  private final List<Failure> steps = new ArrayList<>();

  /** The smallest fault so far that holds under the full limits. */
  private Failure confirmed;

  Shrinker(Examiner examiner, Counterexample first, Limits limits, Duration budget) {
    this.examiner = examiner;
    this.original = first.original();
    this.limits = limits;
    this.budget = budget;
    this.confirmed = first.failure();
    steps.add(confirmed);
  }

  /** Passes on the smallest form so far after each step, so that an interrupt loses nothing. */
  void run(Consumer<Counterexample> listener) throws InterruptedException {
    // A time-out is only ever given to a puzzle that ran alone, and is slow to repeat.
    if (confirmed.isTimeOut() && budget.compareTo(limits.time()) < 0) {
      return;
    }
    if (!confirmed.isTimeOut() && repeat(confirmed.puzzle(), limits).isEmpty()) {
      listener.accept(new Counterexample(original, confirmed, Shrinking.NOT_REPEATED));
      return;
    }
    Duration shortened = Collections.max(List.of(SHORTEST_TRY, elapsed().multipliedBy(4)));
    Limits brief = limits.withTime(Collections.min(List.of(shortened, limits.time())));
    int group = last().puzzle().givens().filledCount();
    boolean stuck = false;
    while (!stuck && hasTime()) {
      stuck = !removeGroups(group, brief) && group <= 1 && hasTime();
      group = Math.max(1, group / 2);
      listener.accept(new Counterexample(original, confirmed, Shrinking.CUT_SHORT));
    }
    for (int step = steps.size() - 1; step > 0 && !confirmed.equals(last()); step /= 2) {
      Optional<Failure> again = repeat(steps.get(step).puzzle(), limits);
      if (again.isPresent()) {
        confirmed = again.get();
        break;
      }
    }
    boolean minimal = stuck && confirmed.puzzle().equals(last().puzzle());
    listener.accept(
        new Counterexample(original, confirmed, minimal ? Shrinking.MINIMAL : Shrinking.CUT_SHORT));
  }

  /** Asks about one puzzle alone, and returns the fault if it is like the first. */
  private Optional<Failure> repeat(Puzzle puzzle, Limits allowed) throws InterruptedException {
    Result reference = examiner.consult(puzzle, allowed);
    if (original.kind() != PuzzleKind.FILE && reference.verdict() != confirmed.truth()) {
      return Optional.empty();
    }
    Result result = examiner.ask(List.of(puzzle), allowed).get(0);
    if (result.count() > 1 || !result.verdict().isDecided()) {
      reference = examiner.consult(puzzle, allowed, result);
    }
    return Examiner.judge(puzzle, result, reference).filter(confirmed::isLike);
  }

  /** Tries to do without each run of so many givens, and returns whether any could go. */
  private boolean removeGroups(int group, Limits brief) throws InterruptedException {
    int stepsBefore = steps.size();
    Grid before = last().puzzle().givens();
    int[] cells =
        IntStream.range(0, before.cellCount()).filter(cell -> before.digit(cell) != 0).toArray();
    for (int from = 0; from < cells.length && hasTime(); from += group) {
      int[] digits = last().puzzle().givens().digits();
      for (int i = from; i < Math.min(cells.length, from + group); i++) {
        digits[cells[i]] = 0;
      }
      Puzzle smaller = new Puzzle(last().puzzle().rules(), Grid.of(digits));
      Optional<Failure> again = repeat(smaller, brief);
      again.ifPresent(steps::add);
      confirmed = again.filter(each -> !each.isTimeOut() || brief.equals(limits)).orElse(confirmed);
    }
    return steps.size() > stepsBefore;
  }

  private Failure last() {
    return steps.get(steps.size() - 1);
  }

  private boolean hasTime() {
    return elapsed().compareTo(budget) < 0;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
