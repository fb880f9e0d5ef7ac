package sudokulab.generate;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * Finds a random full grid under constraints, of which the local search of {@link Filler} knows
 * nothing.
 */
final class SearchFiller {
  /** No grid at all obeys the rules. */
  static final class Impossible extends RuntimeException {}

  private static final long GUESSES_PER_CELL = 200;

  private SearchFiller() {}

  /** Scatters digits, and keeps each one with which the grid can still be filled. */
  static Optional<Grid> fill(Rules rules, Random random, Deadline deadline) {
    Backend search = new MrvBackend(GUESSES_PER_CELL * rules.cellCount());
    Grid givens = Grid.empty(rules.size());
    Optional<Grid> full = Optional.empty();
    for (int cell :
        Arrays.copyOf(RandomChoices.order(rules.cellCount(), random), 2 * rules.size())) {
      Grid more = givens.with(cell, 1 + random.nextInt(rules.size()));
      Result result = deadline.search(search, new Puzzle(rules, more), 1);
      if (result.count() > 0) {
        givens = more;
        full = Optional.of(result.solutions().get(0));
      }
    }
    // Other jigsaw regions may yet be filled.
    if (full.isEmpty()
        && !rules.isJigsaw()
        && deadline.search(search, new Puzzle(rules, givens), 1).verdict() == Verdict.NONE) {
      throw new Impossible();
    }
    return full;
  }
}
