package sudokulab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Samples;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.Fakes;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.SetScore;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

class ShuffleCheckTest {
  private static final Puzzle TWO = Samples.puzzle(Samples.TWO_SOLUTIONS);
  private static final Limits ALL = Limits.DEFAULT.withSolutions(Limits.ALL).withKept(1);

  /**
   * Checks a symmetry that should have given the original's image, but gave that of another puzzle.
   */
  private static Optional<String> fault(Puzzle original, Puzzle other, Limits limits) {
    Symmetry symmetry = Symmetry.random(original.rules(), new Random(1));
    Puzzle shuffled = symmetry.apply(other);
    List<Result> results = List.of(Backends.named("dlx").solve(shuffled, limits));
    return new ShuffleCheck(original, results, limits)
        .fault(symmetry, shuffled, results, Judge.judge(shuffled, results));
  }

  @Test
  void passesARightShuffle() {
    for (String line : List.of(Samples.HARD, Samples.TWO_SOLUTIONS, Samples.UNSOLVABLE)) {
      assertThat(fault(Samples.puzzle(line), Samples.puzzle(line), ALL)).isEmpty();
    }
  }

  @Test
  void findsASolutionThatWasLost() {
    assertThat(fault(TWO, Samples.puzzle(Samples.EASY_SOLUTION), Limits.DEFAULT).orElseThrow())
        .contains("shuffling changed");
    assertThat(fault(TWO, Samples.puzzle(Samples.UNSOLVABLE), Limits.DEFAULT)).isPresent();
  }

  @Test
  void findsASolutionThatWasGainedWithNoSecondSearch() {
    assertThat(fault(Samples.puzzle(Samples.EASY_SOLUTION), TWO, Limits.DEFAULT).orElseThrow())
        .contains("shuffling changed");
  }

  @Test
  void findsGivensThatWereMadeToClash() {
    assertThat(fault(Samples.puzzle(Samples.UNSOLVABLE), Samples.puzzle(Samples.CLASHING), ALL))
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "EXHAUSTED, 287, true",
    "EXHAUSTED, 288, false",
    "ENOUGH, 288, false",
    "ENOUGH, 289, true"
  })
  void comparesCountsBeyondTheSolutionsKept(Ending ending, long count, boolean differs) {
    Puzzle empty = Puzzle.classic(Grid.empty(4));
    List<Result> results =
        List.of(Result.of(ending, count, List.of(Samples.shifted(4)), Effort.NONE));
    Symmetry symmetry = Symmetry.random(empty.rules(), new Random(1));
    assertThat(
            new ShuffleCheck(empty, results, ALL)
                .fault(symmetry, empty, results, Judge.judge(empty, results))
                .isPresent())
        .isEqualTo(differs);
  }

  @Test
  void isIncompleteIfTheOriginalIsNotSolved() {
    Constraint tooLarge =
        Constraint.of("sandwichsum", IntStream.range(0, 64).boxed().toList(), 2000);
    Puzzle original =
        new Puzzle(Rules.classic(64).withConstraints(List.of(tooLarge)), Grid.empty(64));
    Result first = Result.of(Ending.ENOUGH, 1, List.of(Samples.shifted(64)), Effort.NONE);
    assertThat(new ShuffleCheck(original, List.of(first), ALL).isComplete()).isTrue();
    assertThat(new ShuffleCheck(TWO, List.of(new Tally(ALL).finish(true, 0)), ALL).isComplete())
        .isTrue();

    assertThat(
            new ShuffleCheck(TWO, List.of(new Tally(ALL).finish(true, 0)), Limits.DEFAULT)
                .isComplete())
        .isTrue();

    Backend none =
        new Backend() {
          @Override
          public boolean supports(Rules rules) {
            return true;
          }

          @Override
          public Result search(Puzzle puzzle, Tally tally) {
            return tally.finish(true, 0);
          }
        };
    List<Trial> trials = new ArrayList<>();
    Fakes.compare(
        Fakes.plan(1, true),
        List.of(original),
        trials::add,
        NamedBackend.of("a", none),
        NamedBackend.of("b", none));
    assertThat(trials.get(0).claims()).allMatch(claim -> claim.verdict() == Verdict.NONE);
    assertThat(trials.get(0).agreement()).isEqualTo(Agreement.UNCONFIRMED);
    List<Result> merged =
        trials.get(0).claims().stream().map(claim -> claim.result(original)).toList();
    assertThat(Judge.judge(original, merged).agreement())
        .as("judged afresh")
        .isEqualTo(Agreement.UNCONFIRMED);
  }

  @Test
  void anInterruptIsNoTimeOut() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> new ShuffleCheck(TWO, List.of(), ALL))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aBackendThatMissesASolutionIsBlamedAndNotTheShuffle() {
    NamedBackend none = NamedBackend.of("none", (puzzle, tally) -> tally.finish(true, 0));
    SetScore score =
        Fakes.compare(Fakes.plan(1, true), Fakes.puzzles(Samples.HARD), trial -> {}, none)
            .overall();
    assertThat(score.scores().get(0).counts().wrong()).isOne();
  }
}
