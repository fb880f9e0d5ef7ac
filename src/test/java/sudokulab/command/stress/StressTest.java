package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.command.stress.StressResult.Failed;
import sudokulab.command.stress.StressResult.Shrinking;
import sudokulab.command.stress.TestSolver.Flaw;
import sudokulab.command.stress.TestSolver.Order;
import sudokulab.grid.Grid;
import sudokulab.run.Fault;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

class StressTest {
  private static Backend solver(Flaw flaw, Order order) {
    return (puzzle, tally) -> {
      String solution = new TestSolver(flaw, order, puzzle.givens().toString()).solve();
      List<Grid> found = solution == null ? List.of() : List.of(Samples.grid(solution));
      return Result.of(
          found.isEmpty() ? Ending.EXHAUSTED : Ending.ENOUGH, found.size(), found, Effort.NONE);
    };
  }

  private static Failed fault(Backend solver) throws InterruptedException {
    Stress stress = new Stress(solver, Limits.DEFAULT);
    stress.run(Stream.generate(new AwkwardPuzzles(9, 0)::next).limit(200).iterator(), done -> {});
    assertThat(stress.result()).isInstanceOf(Failed.class);
    return (Failed) stress.result();
  }

  @ParameterizedTest
  @EnumSource
  void givingUpIsCaughtInAnyStyleOfSearchAndEachGivenLeftIsNeeded(Order order)
      throws InterruptedException {
    Failed failed = fault(solver(Flaw.GIVES_UP, order));
    Grid givens = failed.failure().puzzle().givens();
    assertThat(failed.failure().fault().kind()).isEqualTo(Fault.Kind.MISSED_SOLUTION);
    assertThat(failed.shrinking()).isEqualTo(Shrinking.MINIMAL);
    for (int cell = 0; cell < 81; cell++) {
      String answer = new TestSolver(Flaw.GIVES_UP, order, givens.with(cell, 0).toString()).solve();
      assertThat(answer == null).isEqualTo(givens.digit(cell) == 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyStoredHardPuzzleTakesOverAThousandGuesses(Order order) {
    assertThat(HardPuzzles.read())
        .isNotEmpty()
        .allSatisfy(
            puzzle -> {
              assertThat(new TestSolver(Flaw.GIVES_UP, order, puzzle.givens().toString()).solve())
                  .isNull();
              assertThat(Backends.named("dlx").solve(puzzle, Limits.DEFAULT).count()).isPositive();
            });
  }

  @Test
  void clashingGivensReachTheSolver() throws InterruptedException {
    Failed failed =
        fault(
            (puzzle, tally) ->
                puzzle.givens().filledCount() == 81
                    ? Result.of(Ending.ENOUGH, 1, List.of(puzzle.givens()), Effort.NONE)
                    : Backends.named("mrv").search(puzzle, tally));
    assertThat(failed.original().origin()).endsWith("(clashing)");
    assertThat(failed.failure().truth()).isEqualTo(Verdict.INVALID);
  }

  @Test
  void aTimeOutOnUnsolvablePuzzlesShrinksToAnUnsolvablePuzzle() throws InterruptedException {
    Failed failed =
        fault(
            (puzzle, tally) -> {
              Result result = Backends.named("mrv").search(puzzle, new Tally(tally.limits()));
              return result.count() == 0 ? tally.finish(false, 0) : result;
            });
    assertThat(failed.failure().isTimeOut()).isTrue();
    assertThat(failed.failure().truth()).isEqualTo(Verdict.NONE);
    assertThat(failed.failure().puzzle().givens().filledCount())
        .isLessThan(failed.original().puzzle().givens().filledCount());
  }

  @Test
  void aFalseClaimOfUniquenessIsCaught() throws InterruptedException {
    Failed failed =
        fault(
            (puzzle, tally) -> {
              List<Grid> first =
                  Backends.named("mrv").solve(puzzle, Limits.DEFAULT.withSolutions(1)).solutions();
              return Result.of(Ending.EXHAUSTED, first.size(), first, Effort.NONE);
            });
    assertThat(failed.failure().fault().reason()).contains("the only one");
  }

  @Test
  void aFaultThatNeedsEarlierPuzzlesIsReproducedByTheWholeRun() throws InterruptedException {
    AtomicInteger calls = new AtomicInteger();
    Failed failed =
        fault(
            (puzzle, tally) ->
                calls.incrementAndGet() == 3
                    ? tally.finish(true, 0)
                    : Backends.named("mrv").search(puzzle, tally));
    Reproduction command = new Reproduction(List.of("sudoku", "stress"), List.of("--rounds", "9"));
    assertThat(command.of(failed)).isEqualTo("sudoku stress --rounds 9");
  }
}
