package sudokulab.compare.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.backend.worker.Jvm;
import sudokulab.backend.worker.ProcessorTime;
import sudokulab.compare.model.Plan;
import sudokulab.grid.Puzzle;
import sudokulab.run.Runner;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * Lets the JIT compiler finish with each backend before it is timed. A backend solves puzzles like
 * the coming ones until the compiler falls idle, or until its allowance is spent.
 */
final class WarmUp {
  /** A hard puzzle is cut off after this long. The code gets just as hot. */
  private static final Duration LONGEST_SOLVE = Duration.ofMillis(100);

  private static final long WINDOW_NANOS = 150_000_000;
  private static final long BATCH_NANOS = 40_000_000;

  /**
   * The compiler counts as idle when other threads use less than this share of the search's time.
   */
  private static final double IDLE_SHARE = 0.15;

  /** A folder of single puzzles should not cost a warm-up for each. */
  private static final int SMALLEST_SET = 10;

  private final List<Backend> backends;
  private final Plan plan;
  private final Set<String> kindsSeen = new HashSet<>();
  private String lastSet = "";
  private boolean begun;

  WarmUp(List<Backend> backends, Plan plan) {
    this.backends = backends;
    this.plan = plan;
  }

  /**
   * Warms up for each size and variant that is new, since a backend may have other code for it, and
   * for each new set, since easy puzzles leave the code that guesses cold. Most code is shared, so
   * kinds after the first get a quarter of the allowance.
   */
  void before(String file, List<Puzzle> puzzles) {
    if (puzzles.size() >= SMALLEST_SET && !file.equals(lastSet)) {
      lastSet = file;
      kindsSeen.clear();
    }
    Map<String, List<Puzzle>> kinds = new LinkedHashMap<>();
    for (Puzzle puzzle : puzzles) {
      kinds.computeIfAbsent(puzzle.rules().toString(), kind -> new ArrayList<>()).add(puzzle);
    }
    kinds.keySet().removeAll(kindsSeen);
    Set<Puzzle> timed = kinds.isEmpty() ? Set.of() : new HashSet<>(puzzles);
    kinds.forEach(
        (kind, examples) -> {
          Duration allowance = plan.warmUp().dividedBy(begun ? 4 : 1);
          begun = true;
          kindsSeen.add(kind);
          List<Puzzle> forms = PracticePuzzles.like(examples, timed, new Random(plan.seed()));
          for (Backend backend : backends) {
            boolean nothingToWarm =
                backend instanceof OutOfProcess program && !program.buildsModelHere();
            if (!nothingToWarm && !forms.isEmpty()) {
              warm(backend, forms, allowance);
            }
          }
        });
  }

  private void warm(Backend backend, List<Puzzle> forms, Duration allowance) {
    Limits limits =
        plan.limits()
            .withTime(Collections.min(List.of(plan.limits().time(), LONGEST_SOLVE, allowance)));
    Practice practice = new Practice(backend, forms, limits);
    Jvm jvm = Jvm.of(backend);
    // The first solve loads the engine, which is no part of the allowance.
    boolean going = practice.solveNext();
    long end = System.nanoTime() + allowance.toNanos();
    ProcessorTime before = jvm.processorTime();
    // A worker that had to be killed has lost its compiled code, and would lose it again.
    while (going && !before.equals(ProcessorTime.NO_JVM) && System.nanoTime() - end < 0) {
      long windowEnd = System.nanoTime() + Math.min(end - System.nanoTime(), WINDOW_NANOS);
      while (going && System.nanoTime() - windowEnd < 0) {
        going = practice.solveNext();
      }
      // The compiler's own counter would not do: it stands still until a long compilation ends.
      ProcessorTime after = jvm.processorTime();
      long own = after.own() - before.own();
      long others = after.all() - before.all() - own;
      going &= after.all() < 0 || (double) others > IDLE_SHARE * (double) own;
      before = after;
    }
  }

  /** Goes round the forms, in batches that grow for as long as they stay quick. */
  private static final class Practice {
    private final Backend backend;
    private final List<Puzzle> forms;
    private final Limits limits;
    private int next;
    private int batch = 1;

    Practice(Backend backend, List<Puzzle> forms, Limits limits) {
      this.backend = backend;
      this.forms = forms;
      this.limits = limits;
    }

    /** Returns whether more practice is of use, which it is not for a backend that fails. */
    boolean solveNext() {
      long start = System.nanoTime();
      next = next + batch > forms.size() ? 0 : next;
      List<Result> results = Runner.solveAll(backend, forms.subList(next, next + batch), limits);
      next += batch;
      if (backend.worksInBatches() && System.nanoTime() - start < BATCH_NANOS) {
        batch = Math.min(2 * batch, forms.size());
      }
      return results.get(0).ending() != Ending.ABANDONED && !Thread.currentThread().isInterrupted();
    }
  }
}
