package sudokulab.run;

import java.util.Arrays;
import java.util.Optional;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;

/** Finds the digits that each cell holds in at least one solution. */
public final class TrueCandidates {
  private TrueCandidates() {}

  /**
   * Tries each digit that no solution has shown yet, as one more given. A solution vouches for all
   * of its digits at once, so most need no search of their own.
   *
   * @return the digits by cell, or nothing if some digit could not be decided
   */
  public static Optional<long[]> of(Puzzle puzzle, Result result, Probe probe) {
    long[] found = new long[puzzle.rules().cellCount()];
    result.solutions().forEach(solution -> add(solution, found));
    if (result.exhausted() && result.count() == result.solutions().size()) {
      return Optional.of(found);
    }
    long[] open = Candidates.leftByGivens(puzzle);
    for (int cell = 0; cell < found.length; cell++) {
      for (int digit : Candidates.digits(open[cell])) {
        if ((found[cell] & Candidates.only(digit)) == 0) {
          Result tried =
              probe.solve(new Puzzle(puzzle.rules(), puzzle.givens().with(cell, digit)), 1);
          if (!tried.verdict().isDecided()) {
            return Optional.empty();
          }
          tried.solutions().forEach(solution -> add(solution, found));
        }
      }
    }
    return Optional.of(found);
  }

  private static void add(Grid solution, long[] found) {
    Arrays.setAll(found, cell -> found[cell] | Candidates.only(solution.digit(cell)));
  }
}
