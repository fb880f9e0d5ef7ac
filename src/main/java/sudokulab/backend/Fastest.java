package sudokulab.backend;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import sudokulab.backend.cdcl.CdclBackend;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.backend.simd.SimdBackend;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * The default of {@code solve}, {@code count} and {@code check}: whichever backend suits a puzzle.
 */
public final class Fastest implements Backend {
  /** Past this size, learning from dead ends saves more than it costs. */
  private static final int LARGEST_WITHOUT_LEARNING = 9;

  /** Only {@code cpsat} learns on variants. Past this size, that outweighs its overhead. */
  private static final int LARGEST_VARIANT_BY_HAND = 16;

  /** Past this size, local search often finds solutions long before a complete search does. */
  private static final int LARGEST_WITHOUT_LOCAL_SEARCH = 25;

  /** A few variants are set to defeat plain search. After this many guesses, CP-SAT takes over. */
  private static final long MOST_GUESSES_ON_VARIANT = 150_000;

  private final Backend mrv = new MrvBackend(Long.MAX_VALUE);
  private final Backend cdcl = new CdclBackend(Long.MAX_VALUE);
  private final SimdBackend simd;

  /** Makes a backend that gives each puzzle one thread. */
  public Fastest() {
    this(1);
  }

  /** Makes a backend that gives one long count up to so many threads. */
  public Fastest(int threads) {
    simd = new SimdBackend(threads);
  }

  /** Returns the solutions that long counts have found and not yet returned. */
  public long countUnderWay() {
    return simd.countUnderWay();
  }

  @Override
  public boolean supports(Rules rules) {
    return mrv.supports(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    if (suitsCdcl(puzzle)) {
      return puzzle.size() > LARGEST_WITHOUT_LOCAL_SEARCH && tally.limits().solutions() <= 2
          ? new Portfolio(puzzle, tally).run()
          : cdcl.search(puzzle, tally);
    }
    if (puzzle.size() > LARGEST_VARIANT_BY_HAND) {
      Backend cpsat = Backends.named("cpsat");
      if (cpsat.supports(puzzle.rules()) && cpsat.load().isEmpty()) {
        return cpsat.search(puzzle, tally);
      }
    }
    return mrv.search(puzzle, tally);
  }

  /** Pencil marks can need counting arguments, at which clause learning is poor. */
  private static boolean suitsCdcl(Puzzle puzzle) {
    return puzzle.size() > LARGEST_WITHOUT_LEARNING
        && puzzle.rules().cages().isEmpty()
        && puzzle.rules().constraints().isEmpty();
  }

  @Override
  public Result solve(Puzzle puzzle, Limits limits) {
    if (simd.supports(puzzle.rules())) {
      return simd.solve(puzzle, limits);
    }
    if (puzzle.rules().constraints().isEmpty()
        || puzzle.size() > LARGEST_VARIANT_BY_HAND
        || limits.solutions() > 2) {
      return Backend.super.solve(puzzle, limits);
    }
    Tally clock = new Tally(limits);
    Result result = new MrvBackend(MOST_GUESSES_ON_VARIANT).solve(puzzle, limits);
    if (result.ending() != Ending.OUT_OF_TIME || clock.outOfTime()) {
      return result;
    }
    Backend cpsat = Backends.named("cpsat");
    Backend next = cpsat.load().isEmpty() ? cpsat : mrv;
    Duration left = clock.timeLeft();
    return left.isZero() ? result : next.solve(puzzle, limits.withTime(left));
  }

  @Override
  public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    List<Puzzle> classic = new ArrayList<>(puzzles);
    if (!classic.removeIf(puzzle -> !simd.supports(puzzle.rules()))) {
      return simd.solveAll(puzzles, limits);
    }
    Iterator<Result> batch = simd.solveAll(classic, limits).iterator();
    List<Result> results = new ArrayList<>();
    for (Puzzle puzzle : puzzles) {
      results.add(simd.supports(puzzle.rules()) ? batch.next() : solve(puzzle, limits));
    }
    return results;
  }

  @Override
  public boolean worksInBatches() {
    return true;
  }
}
