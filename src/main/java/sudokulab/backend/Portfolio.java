package sudokulab.backend;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import sudokulab.backend.cdcl.CdclBackend;
import sudokulab.backend.local.LocalBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Looks for one or two solutions of a very large grid. Local search is far better at finding a
 * solution, but only {@code cdcl} can prove that there is no other. So the two take turns, each
 * twice as long as the last. A turn is measured in work and not in time, so that every machine
 * finds the same solutions.
 */
final class Portfolio {
  // These two take about the same time.
  private static final long FIRST_GUESSES = 2_000;
  private static final long FIRST_STEPS = 500_000;

  /** To search near a solution, one cell in this many keeps its digit. */
  private static final int KEEP_ONE_IN = 5;

  private final Puzzle puzzle;
  private final Tally tally;
  private final Set<Grid> found = new LinkedHashSet<>();
  private boolean wantsMore = true;
  private long nodes;

  Portfolio(Puzzle puzzle, Tally tally) {
    this.puzzle = puzzle;
    this.tally = tally;
  }

  Result run() {
    for (long length = 1; goesOn(); length *= 2) {
      Backend cdcl = new CdclBackend(length * FIRST_GUESSES);
      if (turn(cdcl, puzzle)) {
        return tally.finish(true, nodes);
      }
      turn(new LocalBackend(length, length * FIRST_STEPS), puzzle);
      if (!found.isEmpty()) {
        turn(cdcl, near(found.iterator().next(), new Random(length)));
      }
    }
    return tally.finish(false, nodes);
  }

  private boolean goesOn() {
    return wantsMore && !tally.outOfTime();
  }

  /** Runs a search, records its new solutions, and returns whether it tried every possibility. */
  private boolean turn(Backend search, Puzzle part) {
    Duration left = tally.timeLeft();
    if (!goesOn() || left.isZero()) {
      return false;
    }
    Result result = search.search(part, new Tally(tally.limits().withTime(left).withKept(2)));
    nodes += result.effort().nodes();
    for (Grid solution : result.solutions()) {
      if (found.add(solution)) {
        wantsMore = tally.found(() -> solution);
      }
    }
    return result.exhausted();
  }

  /** A second solution often differs in a few cells only, and more givens make it easy to find. */
  private Puzzle near(Grid solution, Random random) {
    int[] digits = puzzle.givens().digits();
    for (int cell = 0; cell < digits.length; cell++) {
      if (random.nextInt(KEEP_ONE_IN) == 0) {
        digits[cell] = solution.digit(cell);
      }
    }
    return new Puzzle(puzzle.rules(), Grid.of(digits));
  }
}
