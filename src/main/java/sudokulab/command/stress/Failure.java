package sudokulab.command.stress;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.run.Fault;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * A solver's fault on one puzzle.
 *
 * @param result what the solver claimed
 * @param fault the judge's case against that claim, or null if the solver gave no answer
 * @param truth what a reference made of the puzzle
 */
public record Failure(Puzzle puzzle, Result result, @Nullable Fault fault, Verdict truth) {
  /** Returns whether the solver was only too slow, as far as anyone can tell. */
  public boolean isTimeOut() {
    return fault == null && result.verdict() == Verdict.UNDECIDED;
  }

  /**
   * Returns whether another failure looks like the same bug. Without this, a hang on unsolvable
   * puzzles could shrink into a puzzle that is merely slow.
   */
  boolean isLike(Failure other) {
    return symptoms().equals(other.symptoms());
  }

  private List<Object> symptoms() {
    Verdict sort = truth == Verdict.UNIQUE ? Verdict.MULTIPLE : truth;
    if (fault == null) {
      return List.of(sort, result.verdict());
    }
    Optional<Violation.Kind> broken =
        Optional.ofNullable(fault.evidence())
            .flatMap(grid -> Verifier.check(puzzle, grid))
            .map(Violation::kind);
    return List.of(sort, fault.kind(), broken, result.count() == 0);
  }
}
