package sudokulab.backend.mrv;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import sudokulab.backend.bitboard.BandSearch;
import sudokulab.backend.bitboard.Bands;
import sudokulab.backend.spi.CandidateTrace;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Picks the search that fits the rules. It keeps nothing, so each search pays for its own model.
 */
public final class MrvBackend implements Traceable {
  private final long mostGuesses;
  private final BiFunction<Rules, Runnable, Model> models;

  /**
   * Makes a backend that gives up, as if out of time, after so many guesses. Unlike a time limit,
   * that ends a search at the same point on every machine.
   */
  public MrvBackend(long mostGuesses) {
    this(mostGuesses, (rules, timeCheck) -> new Model(rules, Sums.TUNED, timeCheck));
  }

  MrvBackend(long mostGuesses, BiFunction<Rules, Runnable, Model> models) {
    this.mostGuesses = mostGuesses;
    this.models = models;
  }

  /**
   * Returns the search that {@code generate} asks many times about one set of rules. It builds
   * their model once, and serves only those rules and one thread.
   */
  public static Backend forGenerating(Rules rules, long mostGuesses) {
    if (Bands.fit(rules)) {
      return new MrvBackend(mostGuesses);
    }
    Model model = new Model(rules, Sums.TUNED, TimeCheck.NONE);
    return new MrvBackend(mostGuesses, (same, timeCheck) -> model);
  }

  @Override
  public boolean supports(Rules rules) {
    return true;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    CandidateTrace trace = CandidateTrace.of(puzzle, tracer);
    if (Bands.fit(puzzle.rules())) {
      return BandSearch.run(puzzle.givens(), tally, mostGuesses, trace);
    }
    HouseSearch search;
    try {
      search =
          new HouseSearch(
              models.apply(puzzle.rules(), new TimeCheck(tally)), puzzle.givens(), trace);
    } catch (CancellationException e) {
      tally.modelBuilt();
      return tally.finish(false, 0);
    }
    tally.modelBuilt();
    return search.run(tally, mostGuesses);
  }
}
