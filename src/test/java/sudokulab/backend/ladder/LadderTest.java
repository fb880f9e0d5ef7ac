package sudokulab.backend.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

class LadderTest {
  private static long guesses(String name, Puzzle puzzle) {
    Result result = Backends.named(name).solve(puzzle, Limits.DEFAULT.withSolutions(20));
    assertThat(result.verdict().isDecided()).isTrue();
    return result.effort().nodes();
  }

  @Property(seed = "3", tries = 60)
  void backendsThatOnlyChangeTheBookkeepingMakeTheSameGuesses(@ForAll long seed) {
    Random random = new Random(seed);
    Puzzle puzzle = Puzzle.classic(Samples.thinned(Samples.solution(9, random), 0.38, random));
    assertThat(guesses("bitmask", puzzle)).isEqualTo(guesses("naive", puzzle));
    assertThat(guesses("ac3", puzzle)).isEqualTo(guesses("mrv:textbook", puzzle));
  }

  @Test
  void bruteGuessesEveryDigitInEveryEmptyCell() {
    assertThat(guesses("brute", Samples.puzzle(Samples.TWO_SOLUTIONS)))
        .isEqualTo(9 + 9 * 9 + 9 * 9 * 9 + 9 * 9 * 9 * 9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"naive", "bitmask", "mrv:textbook", "ac3", "singles", "dlx"})
  void aRectangleOfTwoDigitsCostsTwoGuesses(String name) {
    assertThat(guesses(name, Samples.puzzle(Samples.TWO_SOLUTIONS))).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"singles", "singles:lcv=true", "dlx"})
  void singlesSolveAnEasyPuzzleWithNoGuess(String name) {
    assertThat(guesses(name, Samples.puzzle(Samples.EASY))).isZero();
  }

  @Test
  void theOrderOfDigitsChangesTheFirstSolutionButNotAWholeSearch() {
    Puzzle hard = Samples.puzzle(Samples.HARD);
    assertThat(guesses("singles:lcv=true", hard)).isEqualTo(guesses("singles", hard));
    Puzzle empty = Samples.puzzle(Samples.EMPTY);
    assertThat(Backends.named("singles:lcv=true").solve(empty, Limits.DEFAULT).solutions())
        .isNotEqualTo(Backends.named("singles").solve(empty, Limits.DEFAULT).solutions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"brute", "naive", "bitmask", "mrv:textbook", "ac3", "singles", "dlx"})
  void theLargestGridFitsASmallStack(String name) throws InterruptedException {
    Backend backend = Backends.named(name);
    Limits limits = Limits.DEFAULT.withTime(Duration.ofMillis(200));
    AtomicReference<Result> result = new AtomicReference<>();
    Runnable solve = () -> result.set(backend.solve(Puzzle.classic(Grid.empty(64)), limits));
    Thread thread = new Thread(null, solve, "small stack", 192 * 1024);
    thread.start();
    thread.join();
    assertThat(result.get().verdict()).isIn(Verdict.UNDECIDED, Verdict.MULTIPLE);
  }
}
