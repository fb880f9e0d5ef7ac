package sudokulab.backend.ladder;

import java.util.ArrayList;
import java.util.List;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.model.Steps;
import sudokulab.model.SudokuSearch;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs one {@link SudokuSearch}: counts its guesses, keeps its limits, and traces it. */
final class SearchRun implements Steps {
  /** Unwinds the search. It is an error so that {@code catch (Exception e)} does not stop it. */
  private static final class Stop extends Error {
    Stop() {
      super(null, null, false, false);
    }
  }

  private final Tally tally;
  private final Tracer tracer;

  /** The cells whose guesses still stand, oldest first. Only a trace needs them. */
  private final List<Integer> guessed = new ArrayList<>();

  private long guesses;
  private boolean stopped;

  SearchRun(Tally tally, Tracer tracer) {
    this.tally = tally;
    this.tracer = tracer;
  }

  Result run(SudokuSearch search, Puzzle puzzle) {
    if (Verifier.clash(puzzle).isPresent()) {
      return tally.finish(true, 0);
    }
    search.build(puzzle);
    tally.modelBuilt();
    try {
      search.search(this);
    } catch (Stop e) {
      // The flag says so too, even if the search has caught this itself.
    }
    return tally.finish(!stopped, guesses);
  }

  @Override
  public void guess(int cell, int digit) {
    if (tracer != Tracer.NONE) {
      // A second guess in a cell takes back the first one, and all that came after it.
      int depth = guessed.indexOf(cell);
      if (depth >= 0) {
        tracer.backtrack(depth);
        guessed.subList(depth, guessed.size()).clear();
      }
      guessed.add(cell);
      tracer.guess(cell, digit);
    }
    guesses++;
    stopIf(tally.outOfTime());
  }

  @Override
  public void solution(int[] digits) {
    tracer.solution();
    stopIf(!tally.found(() -> Grid.of(digits)));
  }

  @Override
  public void nakedSingle(int cell, int digit) {
    tracer.nakedSingle(cell, digit);
  }

  @Override
  public void noCandidate(int cell) {
    tracer.noCandidate(cell);
  }

  private void stopIf(boolean stop) {
    if (stop) {
      stopped = true;
      throw new Stop();
    }
  }
}
