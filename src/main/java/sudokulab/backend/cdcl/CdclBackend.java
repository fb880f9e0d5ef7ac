package sudokulab.backend.cdcl;

import java.util.Optional;
import sudokulab.backend.cover.Groups;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** States a puzzle as groups, and searches them with clause learning. */
public final class CdclBackend implements Backend {
  private final long mostGuesses;

  /** Makes a backend that gives up, as if out of time, after about so many guesses. */
  public CdclBackend(long mostGuesses) {
    this.mostGuesses = mostGuesses;
  }

  @Override
  public boolean supports(Rules rules) {
    return Groups.canState(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    if (!supports(puzzle.rules())) {
      return Result.unsupportedRules(puzzle.rules());
    }
    Optional<Search> search = Groups.of(puzzle).map(Search::new);
    tally.modelBuilt();
    return search.isPresent() ? search.get().run(tally, mostGuesses) : tally.finish(true, 0);
  }
}
