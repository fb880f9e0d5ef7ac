package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static sudokulab.command.stress.PuzzleKind.CLASHING;
import static sudokulab.command.stress.PuzzleKind.HARD;
import static sudokulab.command.stress.PuzzleKind.UNIQUE;
import static sudokulab.command.stress.PuzzleKind.UNSOLVABLE;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.command.stress.Counterexample.Shrinking;
import sudokulab.command.stress.GuessCounter.CellOrder;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.run.Fault;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

class StressTest {
  private static final Backend MRV = Backends.named("mrv");
  private static final Duration AMPLE = Duration.ofMinutes(10);

  private static StressResult stress(Backend solver, Set<PuzzleKind> kinds, int rounds)
      throws InterruptedException {
    Stress stress = new Stress(NamedBackend.of("mine", solver), kinds, Limits.DEFAULT);
    AwkwardPuzzles puzzles = new AwkwardPuzzles(9, 0, kinds);
    stress.run(Stream.generate(puzzles::next).limit(rounds).iterator(), AMPLE, () -> {});
    return stress.result();
  }

  @ParameterizedTest
  @CsvSource({
    "ROWS, NONE, 300000",
    "BACKWARDS, NONE, 300000",
    "COLUMNS, NONE, 300000",
    "ROWS, NAKED, 300000",
    "ROWS, ALL, 5000",
    "COLUMNS, ALL, 5000",
    "FEWEST, NAKED, 500",
    "FEWEST_LAST, NAKED, 500",
    "FEWEST, ALL, 500",
    "FEWEST_LAST, ALL, 500"
  })
  void tenHardRoundsCatchASolverThatGivesUp(
      CappedSolver.Pick pick, CappedSolver.Singles singles, int cap) throws InterruptedException {
    for (boolean descending : List.of(false, true)) {
      Backend solver = new CappedSolver(pick, singles, descending, cap);
      assertThat(HardPuzzles.LADDER.subList(0, 9))
          .anyMatch(rung -> solver.solve(rung, Limits.DEFAULT).verdict() == Verdict.NONE);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ROW_BY_ROW", "FEWEST_CANDIDATES", "SINGLES"})
  void eachRungCostsMoreThanTheLast(CellOrder order) {
    assertThat(
            HardPuzzles.LADDER.stream()
                .map(rung -> GuessCounter.guesses(rung, order, 1, 3_700_000)))
        .hasSize(9)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aWrongAnswerOnASteepPuzzleIsAFault() throws InterruptedException {
    Backend solver =
        new CappedSolver(CappedSolver.Pick.FEWEST, CappedSolver.Singles.ALL, false, 500);
    Failure failure = stress(solver, Set.of(HARD), 10).counterexamples().get(0).failure();
    assertThat(failure.fault().kind()).isEqualTo(Fault.Kind.MISSED_SOLUTION);
    assertThat(failure.truth()).isEqualTo(Verdict.UNIQUE);
  }

  @Test
  void slownessOnASteepPuzzleOnlyEndsTheClimb() throws InterruptedException {
    Backend tires =
        (puzzle, tally) ->
            GuessCounter.guesses(puzzle, CellOrder.ROW_BY_ROW, 1, 100_000) > 100_000
                ? tally.finish(false, 0)
                : MRV.search(puzzle, tally);
    KindResult hard = stress(tires, Set.of(HARD), 10).kinds().get(0);
    assertThat(hard.failed()).isZero();
    assertThat(hard.tried()).isBetween(2L, 9L);
    assertThat(hard.stop()).contains("not a fault");
  }

  @Test
  void itGoesOnAfterAFaultAndClashingGivensReachTheSolver() throws InterruptedException {
    Backend trusting =
        (puzzle, tally) ->
            puzzle.givens().filledCount() == 81
                ? Result.of(Ending.ENOUGH, 1, List.of(puzzle.givens()), Effort.NONE)
                : MRV.search(puzzle, tally);
    StressResult result = stress(trusting, PuzzleKind.seeded(), 32);
    assertThat(result.kinds()).allMatch(kind -> kind.tried() == 4);
    assertThat(result.kinds())
        .filteredOn(kind -> kind.failed() > 0)
        .extracting(KindResult::kind, KindResult::failed)
        .containsExactly(tuple(CLASHING, 1L));
    assertThat(result.failedOnlyOutsideAssignment()).isTrue();
  }

  @Test
  void aTimeOutEndsItsKindAndShrinksWithinIt() throws InterruptedException {
    Backend hangs =
        (puzzle, tally) -> {
          Result result = MRV.search(puzzle, new Tally(tally.limits()));
          return result.count() == 0 ? tally.finish(false, 0) : result;
        };
    StressResult result = stress(hangs, EnumSet.of(UNIQUE, UNSOLVABLE), 6);
    assertThat(result.kinds()).extracting(KindResult::tried).containsExactly(3L, 1L);
    Counterexample example = result.counterexamples().get(0);
    assertThat(example.failure().isTimeOut()).isTrue();
    assertThat(example.failure().truth()).isEqualTo(Verdict.NONE);
    assertThat(example.failure().puzzle().givens().filledCount())
        .isLessThan(example.original().puzzle().givens().filledCount());
  }

  @Test
  void aSolverThatNeverAnswersCostsTwoTimeOuts() throws InterruptedException {
    StressResult result =
        stress((puzzle, tally) -> tally.finish(false, 0), PuzzleKind.seeded(), 24);
    assertThat(result.tried()).isEqualTo(2);
  }

  @Test
  void aPuzzleWithOneSolutionKeepsItAndLosesEveryOtherGiven() throws InterruptedException {
    Backend denies = (puzzle, tally) -> tally.finish(true, 0);
    Counterexample example = stress(denies, Set.of(PuzzleKind.FULL), 1).counterexamples().get(0);
    Grid givens = example.failure().puzzle().givens();
    assertThat(example.shrinking()).isEqualTo(Shrinking.MINIMAL);
    for (int cell = 0; cell < 81; cell++) {
      assertThat(MRV.solve(Puzzle.classic(givens.with(cell, 0)), Limits.DEFAULT).count())
          .isEqualTo(givens.digit(cell) == 0 ? 1 : 2);
    }
  }

  @Test
  void aFalseClaimOfUniquenessIsCaught() throws InterruptedException {
    Backend boasts =
        (puzzle, tally) -> {
          List<Grid> first = MRV.solve(puzzle, Limits.DEFAULT.withSolutions(1)).solutions();
          return Result.of(Ending.EXHAUSTED, first.size(), first, Effort.NONE);
        };
    Counterexample example =
        stress(boasts, Set.of(PuzzleKind.AMBIGUOUS), 1).counterexamples().get(0);
    assertThat(example.failure().fault().reason()).contains("the only one");
  }

  @Test
  void aFaultThatNeedsEarlierPuzzlesIsNotShrunk() throws InterruptedException {
    AtomicInteger calls = new AtomicInteger();
    Backend once =
        (puzzle, tally) ->
            calls.incrementAndGet() == 3 ? tally.finish(true, 0) : MRV.search(puzzle, tally);
    assertThat(stress(once, Set.of(UNIQUE), 4).counterexamples().get(0).shrinking())
        .isEqualTo(Shrinking.NOT_REPEATED);
  }

  @ParameterizedTest
  @CsvSource({"mrv, mrv", "simd, mrv", "choco:textbook, choco", "dlx, dlx"})
  void noEngineIsItsOwnReference(String solver, String kin) {
    assertThat(new Examiner(Backends.create(solver, 0)).references)
        .extracting(NamedBackend::name)
        .hasSize(3)
        .doesNotContain(kin);
  }
}
