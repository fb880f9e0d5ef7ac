package sudokulab.compare.timing;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import sudokulab.run.Runner;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** One run of one backend through a chunk of puzzles, which it covers in turns. */
final class BackendRun {
  /** Long enough that the cold caches at the start of a turn count for little. */
  private static final long TURN_NANOS = 10_000_000;

  /** So that even the quickest backend's time is spread over the chunk's. */
  private static final int TURN_PUZZLES = 512;

  private final Backend backend;
  private final int position;
  private final int run;
  private final List<PendingPuzzle> puzzles;
  private final BiConsumer<Integer, Result> listener;
  private final AtomicInteger cursor = new AtomicInteger();

  BackendRun(
      Backend backend,
      int position,
      int run,
      List<PendingPuzzle> puzzles,
      BiConsumer<Integer, Result> listener) {
    this.listener = listener;
    this.backend = backend;
    this.position = position;
    this.run = run;
    this.puzzles = puzzles;
  }

  /** Returns how many puzzles no turn has claimed yet. */
  int remaining() {
    return Math.max(0, puzzles.size() - cursor.get());
  }

  boolean worksInBatches() {
    return backend.worksInBatches();
  }

  /** Solves the next few puzzles, or all as one batch, and returns how many those were. */
  int takeTurn(Limits limits) {
    if (worksInBatches()) {
      return cursor.getAndSet(puzzles.size()) == 0 ? solve(puzzles, limits) : 0;
    }
    long end = System.nanoTime() + TURN_NANOS;
    int solved = 0;
    int next;
    do {
      next = cursor.getAndIncrement();
      solved += next < puzzles.size() ? solve(List.of(puzzles.get(next)), limits) : 0;
    } while (alikeAfter(next)
        && solved < TURN_PUZZLES
        && System.nanoTime() - end < 0
        && !stopped());
    return solved;
  }

  /** A larger grid may take minutes, which the puzzles before it should not have to wait for. */
  private boolean alikeAfter(int last) {
    return last + 1 < puzzles.size()
        && puzzles.get(last + 1).form(run).size() == puzzles.get(last).form(run).size();
  }

  private int solve(List<PendingPuzzle> some, Limits limits) {
    List<Result> results =
        Runner.solveAll(backend, some.stream().map(puzzle -> puzzle.form(run)).toList(), limits);
    // A search that Ctrl-C cut short must not pass for one that ran out of time.
    for (int i = 0; i < some.size() && !stopped(); i++) {
      some.get(i).record(run, position, results.get(i));
      listener.accept(position, results.get(i));
    }
    return some.size();
  }

  private static boolean stopped() {
    return Thread.currentThread().isInterrupted();
  }
}
