package sudokulab.backend.simd;

import java.util.ArrayList;
import java.util.List;
import sudokulab.backend.bitboard.BandCounter;
import sudokulab.backend.bitboard.BandSearch;
import sudokulab.backend.bitboard.Bands;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Sends a batch through the lanes, and searches alone whatever does not belong there. */
public final class SimdBackend implements Backend {
  /** Up to this limit, listing the solutions is as quick as counting them. */
  private static final int MOST_LISTED = 100;

  /** So many puzzles of a batch are counted before the rest is judged by them. */
  private static final int PROBES = 3;

  private static final int FEWEST_GIVENS = 17;

  private final Counting counting;

  /** Makes a backend that gives one long count up to so many threads. */
  public SimdBackend(int threads) {
    counting = new Counting(threads);
  }

  /** Returns whether a puzzle is a classic 9x9 with enough givens that it may be unique. */
  public static boolean suitsLanes(Puzzle puzzle) {
    return Bands.fit(puzzle.rules()) && puzzle.givens().filledCount() >= FEWEST_GIVENS;
  }

  /** Returns the solutions that long counts have found and not yet returned. */
  public long countUnderWay() {
    return counting.underWay();
  }

  @Override
  public boolean supports(Rules rules) {
    return Bands.fit(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return supports(puzzle.rules())
        ? BandSearch.run(puzzle.givens(), tally, Long.MAX_VALUE, null)
        : Result.unsupportedRules(puzzle.rules());
  }

  @Override
  public Result solve(Puzzle puzzle, Limits limits) {
    return limits.solutions() > MOST_LISTED
        ? count(puzzle, limits, Counting.newCounter())
        : Backend.super.solve(puzzle, limits);
  }

  @Override
  public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    return limits.solutions() > MOST_LISTED ? countAll(puzzles, limits) : inLanes(puzzles, limits);
  }

  /** The lanes are quicker at showing that there is nothing to count, and wasted if there is. */
  private List<Result> countAll(List<Puzzle> puzzles, Limits limits) {
    BandCounter counter = Counting.newCounter();
    List<Result> results = new ArrayList<>(puzzles.size());
    int ambiguous = 0;
    while (results.size() < puzzles.size()
        && (results.size() < PROBES || 2 * ambiguous > results.size())) {
      Result result = count(puzzles.get(results.size()), limits, counter);
      ambiguous += result.count() > 1 ? 1 : 0;
      results.add(result);
    }
    List<Puzzle> rest = puzzles.subList(results.size(), puzzles.size());
    for (Result result :
        rest.isEmpty() ? List.<Result>of() : inLanes(rest, limits.withSolutions(2))) {
      results.add(
          result.count() > 1 ? count(puzzles.get(results.size()), limits, counter) : result);
    }
    return results;
  }

  private Result count(Puzzle puzzle, Limits limits, BandCounter counter) {
    if (!supports(puzzle.rules())) {
      return Backend.super.solve(puzzle, limits);
    }
    Result result = counting.count(puzzle.givens(), limits, counter);
    return result.count() > 0 ? result : Verifier.clash(puzzle).map(Result::invalid).orElse(result);
  }

  private List<Result> inLanes(List<Puzzle> puzzles, Limits limits) {
    long start = System.nanoTime();
    List<LanePuzzle> all = new ArrayList<>(puzzles.size());
    List<LanePuzzle> suited = new ArrayList<>(puzzles.size());
    for (Puzzle puzzle : puzzles) {
      LanePuzzle each = new LanePuzzle(puzzle);
      all.add(each);
      if (suitsLanes(puzzle)) {
        suited.add(each);
      }
    }
    LaneSearch.run(suited, limits, limits.solutions() > 1);
    // An answer must not depend on the rest of its batch.
    List<LanePuzzle> again = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).dependsOnSharing()) {
        all.set(i, new LanePuzzle(puzzles.get(i)));
        again.add(all.get(i));
      }
    }
    LaneSearch.run(again, limits, false);
    long share = (System.nanoTime() - start) / Math.max(1, suited.size());

    List<Result> results = new ArrayList<>(all.size());
    for (LanePuzzle each : all) {
      results.add(result(each, limits, share));
    }
    return results;
  }

  private Result result(LanePuzzle searched, Limits limits, long nanos) {
    boolean alone =
        !searched.isFinished(limits)
            || (searched.foundNone() && Verifier.clash(searched.puzzle).isPresent());
    return alone ? solve(searched.puzzle, limits) : searched.result(nanos);
  }

  @Override
  public boolean worksInBatches() {
    return true;
  }
}
