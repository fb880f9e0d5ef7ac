package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** Counting by bands gives what listing every solution gives. */
class CountingTest {
  private static final Limits ALL =
      Limits.DEFAULT.withSolutions(Limits.ALL).withTime(Duration.ofHours(1));

  /** Keeps so many digits of a full grid. Every fifth puzzle has one of them changed. */
  private static List<Puzzle> puzzles(int count, int givens) {
    Random random = new Random(givens);
    Grid full = Samples.grid(Samples.HARD_SOLUTION);
    List<Puzzle> puzzles = new ArrayList<>();
    while (puzzles.size() < count) {
      int[] digits = new int[81];
      random.ints(0, 81).distinct().limit(givens).forEach(cell -> digits[cell] = full.digit(cell));
      if (puzzles.size() % 5 == 4) {
        digits[random.nextInt(81)] = 1 + random.nextInt(9);
      }
      puzzles.add(Puzzle.classic(Grid.of(digits)));
    }
    return puzzles;
  }

  @ParameterizedTest
  @ValueSource(ints = {28, 36, 60})
  void aBatchHasTheCountsOfDancingLinksAndTheSolutionsOfEachPuzzleAlone(int givens) {
    List<Puzzle> puzzles = puzzles(80, givens);
    List<Result> counted = new Fastest().solveAll(puzzles, ALL);
    for (int i = 0; i < puzzles.size(); i++) {
      Puzzle puzzle = puzzles.get(i);
      Result listed = Backends.named("dlx").solve(puzzle, ALL);
      assertThat(counted.get(i).verdict()).isEqualTo(listed.verdict());
      assertThat(counted.get(i).count()).isEqualTo(listed.count());
      assertThat(counted.get(i).solutions())
          .hasSameSizeAs(listed.solutions())
          .allMatch(solution -> Verifier.check(puzzle, solution).isEmpty())
          .isEqualTo(new Fastest().solve(puzzle, ALL).solutions());
    }
  }

  @Test
  void aLongCountIsTheSameOnAnyNumberOfThreads() {
    Puzzle puzzle =
        Samples.puzzle(
            "..................5...3.9....9........2...586.....7....9.5....83.1.......7..6..2.");
    Result alone = new Fastest(1).solve(puzzle, ALL);
    Result shared = new Fastest(3).solve(puzzle, ALL);
    assertThat(alone.effort().nodes()).as("it proved long").isGreaterThan(100_000);
    assertThat(List.of(alone.count(), shared.count()))
        .as("as tdoku counts")
        .containsOnly(3_100_330L);
    assertThat(shared.solutions()).isEqualTo(alone.solutions());
    assertThat(shared.ending()).isEqualTo(Ending.EXHAUSTED);
  }

  @Test
  void aLimitCutsACountThatLeapsPastIt() {
    assertThat(Run.sudoku("count", Samples.EMPTY, "--limit", "12345678").lines())
        .containsExactly("12345678+");
  }

  /** With more threads than cores, the one that is interrupted seldom stops last. */
  @RepeatedTest(3)
  void anInterruptStopsEveryThreadOfALongCount() throws InterruptedException {
    Fastest fastest = new Fastest(8);
    Thread counting = new Thread(() -> fastest.solve(Samples.puzzle(Samples.EMPTY), ALL));
    counting.setDaemon(true);
    counting.start();
    while (fastest.countUnderWay() < 5_000_000 && counting.isAlive()) {
      Thread.sleep(10);
    }
    assertThat(counting.isAlive()).isTrue();
    counting.interrupt();
    counting.join(60_000);
    assertThat(counting.isAlive()).isFalse();
  }
}
