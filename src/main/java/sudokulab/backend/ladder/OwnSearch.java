package sudokulab.backend.ladder;

import java.util.function.Supplier;
import sudokulab.backend.spi.StatedRules;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.model.SudokuSearch;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs a user's search as {@code mrv:textbook} is run. */
public final class OwnSearch implements Traceable {
  /** What such searches share with each other and with {@code mrv:textbook}, as reports name it. */
  public static final String NAME = "SudokuSearch";

  private final Supplier<SudokuSearch> searches;
  private final StatedRules stated;

  /** Takes a way to make a new search for each puzzle. */
  public OwnSearch(Supplier<SudokuSearch> searches) {
    this.searches = searches;
    stated = new StatedRules(searches.get().rules(), false);
  }

  @Override
  public boolean supports(Rules rules) {
    return stated.cover(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    return new SearchRun(tally, tracer).run(searches.get(), puzzle);
  }
}
