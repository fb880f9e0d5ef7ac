package sudokulab.backend.mrv;

import sudokulab.backend.bitboard.BandSearch;
import sudokulab.backend.bitboard.Bands;
import sudokulab.backend.spi.CandidateTrace;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Picks the search that fits the rules. */
public final class MrvBackend implements Traceable {
  private final long mostGuesses;
  private final boolean implied;

  /**
   * Makes a backend that gives up, as if out of time, after so many guesses. Unlike a time limit,
   * that ends a search at the same point on every machine.
   */
  public MrvBackend(long mostGuesses) {
    this(mostGuesses, true);
  }

  MrvBackend(long mostGuesses, boolean implied) {
    this.mostGuesses = mostGuesses;
    this.implied = implied;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    CandidateTrace trace = CandidateTrace.of(puzzle, tracer);
    if (Bands.fit(puzzle.rules())) {
      return BandSearch.run(puzzle.givens(), tally, mostGuesses, trace);
    }
    Geometry geometry = Geometry.of(puzzle.rules());
    Board board =
        new Board(puzzle, geometry, implied ? geometry.impliedSums : SumRule.plain(puzzle.rules()));
    tally.modelBuilt();
    return new HouseSearch(board, trace).run(tally, mostGuesses);
  }
}
