package sudokulab.backend.local;

import java.util.List;
import java.util.Optional;
import sudokulab.backend.cover.Groups;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Looks for one solution by local search. It never tries every possibility, so its verdict is
 * {@code solved} or {@code undecided}, and never {@code unique} or {@code none}.
 */
public final class LocalBackend implements Backend {
  private static final String NEVER_UNIQUE = "local search cannot prove that a solution is unique";
  private static final String NEVER_NONE =
      "local search found no solution, and cannot prove that there is none";

  private final long seed;
  private final long mostSteps;

  /** Makes a backend that gives up, as if out of time, after so many steps. */
  public LocalBackend(long seed, long mostSteps) {
    this.seed = seed;
    this.mostSteps = mostSteps;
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
    Optional<Annealing> search = Groups.of(puzzle).map(groups -> new Annealing(groups, seed));
    tally.modelBuilt();
    if (search.isEmpty()) {
      return Result.of(Ending.ABANDONED, 0, List.of(), tally.finish(false, 0).effort())
          .withMessage(NEVER_NONE);
    }
    Optional<Grid> solution = search.get().run(tally, mostSteps);
    boolean wantsMore = solution.isPresent() && tally.found(solution::get);
    Result result = tally.finish(false, search.get().steps());
    if (wantsMore) {
      return Result.of(Ending.ENOUGH, 1, result.solutions(), result.effort())
          .withMessage(NEVER_UNIQUE);
    }
    return solution.isPresent() ? result : result.withMessage(NEVER_NONE);
  }
}
