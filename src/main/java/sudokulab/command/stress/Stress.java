package sudokulab.command.stress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import sudokulab.command.stress.StressResult.Shrinking;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** One search for a fault in one solver. */
public final class Stress {
  /** Batches start small, because most faults show early, and grow, because starts are slow. */
  private static final int FIRST_BATCH = 8;

  private static final int LARGEST_BATCH = 256;

  private final Examiner examiner;
  private final Limits limits;
  private long passed;
  private long unsupported;
  private StressResult.@Nullable Failed failed;

  /** Prepares the search. The solver must have loaded. */
  public Stress(Backend solver, Limits limits) {
    this.examiner = new Examiner(solver);
    this.limits = limits;
  }

  /** Returns the result, which after an interrupt is the one so far. */
  public StressResult result() {
    return failed != null ? failed : new StressResult.Passed(passed, unsupported);
  }

  /** Tries the puzzles until the first fault, and shrinks that. It reports how many are done. */
  public void run(Iterator<StressCase> cases, LongConsumer progress) throws InterruptedException {
    List<StressCase> waiting = new ArrayList<>();
    int batch = FIRST_BATCH;
    while (cases.hasNext() || !waiting.isEmpty()) {
      while (waiting.size() < batch && cases.hasNext() && !Thread.currentThread().isInterrupted()) {
        waiting.add(cases.next());
      }
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      for (Result result :
          examiner.ask(waiting.stream().map(StressCase::puzzle).toList(), limits)) {
        StressCase next = waiting.remove(0);
        Optional<Failure> failure = examiner.judge(next.puzzle(), result, limits);
        if (failure.isPresent()) {
          shrink(next, failure.get());
          return;
        }
        unsupported += result.verdict() == Verdict.UNSUPPORTED ? 1 : 0;
        passed += result.verdict() == Verdict.UNSUPPORTED ? 0 : 1;
        progress.accept(passed + unsupported);
      }
      batch = Math.min(LARGEST_BATCH, 4 * batch);
    }
  }

  private void shrink(StressCase original, Failure first) throws InterruptedException {
    failed = new StressResult.Failed(original, first, Shrinking.CUT_SHORT);
    long start = System.nanoTime();
    // A time-out is only ever given to a puzzle that ran alone, and would be slow to repeat.
    Optional<Failure> alone =
        first.isTimeOut() ? Optional.of(first) : examiner.repeat(first, first.puzzle(), limits);
    if (alone.isEmpty()) {
      failed = new StressResult.Failed(original, first, Shrinking.NOT_REPEATED);
      return;
    }
    Duration took = Duration.ofNanos(System.nanoTime() - start);
    Shrinker shrinker = new Shrinker(examiner, alone.get(), took, limits);
    try {
      shrinker.run();
    } finally {
      Shrinking how = shrinker.isMinimal() ? Shrinking.MINIMAL : Shrinking.CUT_SHORT;
      failed = new StressResult.Failed(original, shrinker.smallest(), how);
    }
  }
}
