package sudokulab.run;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.Fastest;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * Tests that shuffling has kept a puzzle's solutions. All backends get the same shuffled puzzle, so
 * their agreement says nothing about that step.
 *
 * <p>Each solution is mapped back and verified. That cannot show a solution that was lost, so the
 * original puzzle is also solved once, and the two verdicts are compared.
 */
public final class ShuffleCheck {
  /** The message for a shuffled puzzle that is plainly another puzzle. */
  public static final String FAULT = "a fault in Sudoku Lab: shuffling changed the puzzle";

  /**
   * The remark on each answer if the check is not complete. Journals store it, so keep its words.
   */
  public static final String INCOMPLETE =
      "not compared with the original puzzle, which was too hard";

  /** A short limit is meant for the backends that are compared. It should not fail this check. */
  private static final Duration LEAST_TIME = Duration.ofSeconds(10);

  private final Puzzle original;

  /** The result for the original puzzle, or null if the solutions alone prove every claim. */
  private final @Nullable Result expected;

  /**
   * Solves the original puzzle, if that is needed to check these results for its shuffled forms.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public ShuffleCheck(Puzzle original, List<Result> results, Limits limits) {
    this.original = original;
    Limits longer = limits.withTime(Collections.max(List.of(limits.time(), LEAST_TIME)));
    expected =
        results.stream().anyMatch(ShuffleCheck::claimsMoreThanItShows)
            ? Runner.verified(
                original, Runner.solve(new Fastest(), original, longer), Integer::toString)
            : null;
    Runner.stopIfInterrupted();
  }

  private static boolean claimsMoreThanItShows(Result result) {
    return result.exhausted()
        || (result.ending() == Ending.ENOUGH && result.count() > result.solutions().size());
  }

  /** Returns false if the original puzzle was not solved in time, so nothing may be confirmed. */
  public boolean isComplete() {
    return expected == null || expected.exhausted() || expected.ending() == Ending.ENOUGH;
  }

  /** Returns the known solutions of the original puzzle, shuffled in the same way. */
  public List<Grid> solutions(Symmetry symmetry) {
    return expected == null
        ? List.of()
        : expected.solutions().stream().map(symmetry::apply).toList();
  }

  /**
   * Returns a message if shuffling has changed the puzzle.
   *
   * @param judgement that of the results for the shuffled puzzle
   */
  public Optional<String> fault(
      Symmetry symmetry, Puzzle shuffled, List<Result> results, Judgement judgement) {
    Symmetry back = symmetry.inverse();
    if (Verifier.clash(shuffled).isPresent()
        || !allSolve(shuffled, solutions(symmetry))
        || !allSolve(original, judgement.solutions().stream().map(back::apply).toList())) {
      return Optional.of(FAULT);
    }
    // If the backends contradict each other, then that is the finding to report.
    return judgement.faults().isEmpty() && results.stream().anyMatch(this::hasAnotherCount)
        ? Optional.of(
            "the puzzle has another number of solutions after shuffling; either shuffling or a backend has a fault")
        : Optional.empty();
  }

  private boolean hasAnotherCount(Result result) {
    return expected != null
        && ((expected.exhausted() && result.count() > expected.count())
            || (result.exhausted() && expected.count() > result.count()));
  }

  private static boolean allSolve(Puzzle puzzle, List<Grid> grids) {
    return grids.stream().allMatch(grid -> Verifier.check(puzzle, grid).isEmpty());
  }
}
