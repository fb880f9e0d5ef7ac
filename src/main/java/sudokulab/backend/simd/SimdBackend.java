package sudokulab.backend.simd;

import java.util.ArrayList;
import java.util.List;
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
final class SimdBackend implements Backend {
  @Override
  public boolean supports(Rules rules) {
    return Bands.fit(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return supports(puzzle.rules())
        ? BandSearch.run(puzzle.givens(), tally, Long.MAX_VALUE, null)
        : Result.unsupported("simd solves only classic 9x9, not " + puzzle.rules());
  }

  @Override
  public List<Result> solveAll(List<Puzzle> puzzles, Limits limits) {
    long start = System.nanoTime();
    LanePuzzle[] byPuzzle = new LanePuzzle[puzzles.size()];
    int finished = new LaneSearch(puzzles, byPuzzle, limits).run();
    long share = (System.nanoTime() - start) / Math.max(1, finished);

    List<Result> results = new ArrayList<>(byPuzzle.length);
    for (int i = 0; i < byPuzzle.length; i++) {
      Puzzle puzzle = puzzles.get(i);
      boolean alone =
          !byPuzzle[i].isFinished()
              || (byPuzzle[i].foundNone() && Verifier.clash(puzzle).isPresent());
      results.add(alone ? solve(puzzle, limits) : byPuzzle[i].result(share));
    }
    return results;
  }

  @Override
  public boolean worksInBatches() {
    return true;
  }
}
