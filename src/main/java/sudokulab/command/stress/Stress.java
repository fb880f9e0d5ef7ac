package sudokulab.command.stress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.command.stress.Counterexample.Shrinking;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * One search for the faults of one solver. It goes on after a fault, but a time-out ends its kind,
 * since each costs the whole limit. Another thread may ask for the result so far.
 */
public final class Stress {
  /** Batches start small, because most faults show early, and grow, because starts are slow. */
  private static final int FIRST_BATCH = 8;

  private static final int LARGEST_BATCH = 256;

  /** The steep rounds together may take this many time limits. */
  private static final int LONGEST_CLIMB = 2;

  /** A solver with this many time-outs and no answer at all is not asked again. */
  private static final int HOPELESS = 2;

  private final NamedBackend solver;
  private final Examiner examiner;
  private final Limits limits;
  private final Map<PuzzleKind, KindResult> kinds = new ConcurrentSkipListMap<>();
  private final AtomicLong unsupported = new AtomicLong();
  private final AtomicLong unchecked = new AtomicLong();
  private volatile Optional<String> problem = Optional.empty();
  private volatile boolean finished;
  private boolean answered;
  private int timeOuts;

  public Stress(NamedBackend solver, Set<PuzzleKind> kinds, Limits limits) {
    this.solver = solver;
    this.examiner = new Examiner(solver);
    this.limits = limits;
    kinds.forEach(kind -> this.kinds.put(kind, new KindResult(kind)));
  }

  public StressResult result() {
    List<KindResult> all = List.copyOf(kinds.values());
    return new StressResult(solver, problem, all, unsupported.get(), unchecked.get(), finished);
  }

  /** Tries the puzzles, and then shrinks each kind's smallest failure, within a time for all. */
  public void run(Iterator<StressCase> cases, Duration shrinking, Runnable onProgress)
      throws InterruptedException {
    problem = solver.backend().load();
    if (problem.isEmpty()) {
      climb(tryAllButSteep(cases, onProgress), onProgress);
      List<Counterexample> found = isHopeless() ? List.of() : result().counterexamples();
      for (Counterexample each : found) {
        Duration share = shrinking.dividedBy(found.size());
        new Shrinker(examiner, each, limits, share)
            .run(smaller -> update(each.original(), kind -> kind.with(smaller)));
      }
      problem = solver.program().flatMap(OutOfProcess::untested);
    }
    finished = true;
  }

  /** Returns the steep puzzles, which are timed and so cannot go in a batch. */
  private List<StressCase> tryAllButSteep(Iterator<StressCase> cases, Runnable onProgress)
      throws InterruptedException {
    List<StressCase> steep = new ArrayList<>();
    List<StressCase> waiting = new ArrayList<>();
    int batch = FIRST_BATCH;
    while (cases.hasNext() || !waiting.isEmpty()) {
      while (waiting.size() < batch && cases.hasNext()) {
        Examiner.checkInterrupt();
        StressCase next = cases.next();
        (next.steep() ? steep : waiting).add(next);
      }
      waiting.removeIf(this::isStopped);
      List<StressCase> asked = waiting.stream().limit(batch).toList();
      batch = Math.min(LARGEST_BATCH, 4 * batch);
      for (Result result : examiner.ask(asked.stream().map(StressCase::puzzle).toList(), limits)) {
        record(waiting.remove(0), result);
        batch = result.verdict().isDecided() ? batch : 1;
        onProgress.run();
      }
    }
    return steep;
  }

  /** Slowness is no fault here, and only ends the climb. A program that sleeps is not slow. */
  private void climb(List<StressCase> steep, Runnable onProgress) throws InterruptedException {
    Duration spent = Duration.ZERO;
    for (int i = 0; i < steep.size() && !isStopped(steep.get(i)); i++) {
      StressCase next = steep.get(i);
      Result result = examiner.ask(List.of(next.puzzle()), limits).get(0);
      boolean slow =
          result.verdict() == Verdict.UNDECIDED && !result.message().contains(BatchSearch.ASLEEP);
      if (!slow) {
        record(next, result);
      }
      spent = spent.plusNanos(result.effort().nanos());
      if (slow || spent.compareTo(limits.time().multipliedBy(LONGEST_CLIMB)) > 0) {
        update(
            next, kind -> kind.stopped("too slow for the hardest puzzles, which is not a fault"));
      }
      onProgress.run();
    }
  }

  private void record(StressCase tried, Result result) throws InterruptedException {
    if (result.verdict() == Verdict.UNSUPPORTED) {
      unsupported.incrementAndGet();
      return;
    }
    answered |= result.verdict().isDecided();
    Result reference = examiner.consult(tried.puzzle(), limits, result);
    Optional<Failure> failure = Examiner.judge(tried.puzzle(), result, reference);
    if (failure.isPresent()) {
      update(
          tried, kind -> kind.plus(new Counterexample(tried, failure.get(), Shrinking.CUT_SHORT)));
    } else if (result.exhausted() && !reference.verdict().isDecided()) {
      unchecked.incrementAndGet();
    } else {
      update(tried, KindResult::plusPass);
    }
    if (failure.filter(Failure::isTimeOut).isPresent()) {
      update(tried, kind -> kind.stopped("stopped at a time-out"));
      timeOuts++;
      if (isHopeless()) {
        kinds.replaceAll((key, kind) -> kind.stopped("skipped, because the solver never answered"));
      }
    }
  }

  private boolean isHopeless() {
    return timeOuts >= HOPELESS && !answered;
  }

  private boolean isStopped(StressCase next) {
    return !Objects.requireNonNull(kinds.get(next.kind())).stop().isEmpty();
  }

  private void update(StressCase tried, UnaryOperator<KindResult> change) {
    kinds.computeIfPresent(tried.kind(), (key, kind) -> change.apply(kind));
  }
}
