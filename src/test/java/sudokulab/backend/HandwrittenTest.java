package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.run.Judge;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The tuned searches in bulk, against dancing links and Choco, which share no code with them. */
class HandwrittenTest {
  private static final Backend MRV = Backends.named("mrv");
  private static final Backend SIMD = Backends.named("simd");
  private static final Limits LIMITS = new Limits(120, Duration.ofMinutes(1), 3);

  private static List<Puzzle> batch(int count) {
    Random random = new Random(count);
    return Stream.generate(
            () -> RandomPuzzles.classic(9, 0.25 + 0.35 * random.nextDouble(), random))
        .limit(count)
        .toList();
  }

  private static String claim(Result result) {
    return result.verdict() + " " + result.count() + " " + result.ending();
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 2", "17, 2", "3000, 1", "3000, 2", "1000, 30", "17, 120", "3000, 120"})
  void lanesGiveEachPuzzleOfABatchItsOwnAnswer(int count, int limit) {
    assertLanesAgree(batch(count), LIMITS.withSolutions(limit));
  }

  /** Their searches are deep, and few enough to spread over the idle lanes. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 50})
  void lanesDecideHardPuzzlesWithAGivenMoreOrLess(int limit) throws IOException {
    assertLanesAgree(nearlyHard(), LIMITS.withSolutions(limit));
  }

  /** A box's digit has one place in the lanes, so the second must not be lost on loading. */
  @Test
  void lanesNoticeAClashInAnyHouse() {
    Grid full = Samples.grid(Samples.HARD_SOLUTION);
    List<Puzzle> puzzles = new ArrayList<>();
    for (Grid givens : List.of(full, Samples.grid(Samples.HARD))) {
      for (int cell = 0; cell < 81; cell++) {
        for (int digit = 1; digit <= 9; digit++) {
          puzzles.add(Puzzle.classic(givens.with(cell, digit)));
        }
      }
    }
    assertLanesAgree(puzzles, Limits.DEFAULT);
  }

  @Test
  void sharingASearchAmongLanesLosesAndRepeatsNoGuess() throws IOException {
    List<Puzzle> hard = SudokuLab.read(Path.of("puzzles/very-hard.txt"));
    List<Puzzle> crowd = new ArrayList<>(hard);
    crowd.addAll(Collections.nCopies(3000, hard.get(0)));
    assertThat(SIMD.solveAll(hard, Limits.DEFAULT))
        .map(result -> result.effort().nodes())
        .allMatch(guesses -> guesses > 10)
        .isEqualTo(
            SIMD.solveAll(crowd, Limits.DEFAULT).subList(0, hard.size()).stream()
                .map(result -> result.effort().nodes())
                .toList());
  }

  private static List<Puzzle> nearlyHard() throws IOException {
    Random random = new Random(3);
    List<Puzzle> puzzles = new ArrayList<>();
    for (Puzzle hard : SudokuLab.read(Path.of("puzzles/very-hard.txt"))) {
      puzzles.add(hard);
      for (int digit : new int[] {0, 0, 0, 1 + random.nextInt(9), 1 + random.nextInt(9)}) {
        puzzles.add(Puzzle.classic(hard.givens().with(random.nextInt(81), digit)));
      }
    }
    return puzzles;
  }

  private static void assertLanesAgree(List<Puzzle> puzzles, Limits limits) {
    List<Result> expected = Backends.named("dlx").solveAll(puzzles, limits);
    List<Result> results = SIMD.solveAll(puzzles, limits);
    assertThat(results.stream().map(HandwrittenTest::claim))
        .containsExactlyElementsOf(expected.stream().map(HandwrittenTest::claim).toList());
    for (int i = 0; i < puzzles.size(); i++) {
      assertThat(Judge.judge(puzzles.get(i), List.of(results.get(i))).faults()).isEmpty();
    }
  }

  /** This is why the output of solve does not depend on how a file is cut into chunks. */
  @Test
  void theSolutionsFoundDoNotDependOnTheRestOfTheBatch() throws IOException {
    List<Puzzle> puzzles = new ArrayList<>(nearlyHard());
    puzzles.addAll(batch(1000));
    for (int limit : new int[] {1, 2, 10, 120}) {
      Limits limits = LIMITS.withSolutions(limit);
      List<Result> together = SIMD.solveAll(puzzles, limits);
      for (int i = 0; i < puzzles.size(); i++) {
        Result alone = SIMD.solveAll(List.of(puzzles.get(i)), limits).get(0);
        assertThat(together.get(i).solutions()).isEqualTo(alone.solutions());
        assertThat(claim(together.get(i))).isEqualTo(claim(alone));
      }
    }
  }

  @Test
  void theScalarSearchCountsAsDancingLinksDo() {
    for (Puzzle puzzle : batch(2000)) {
      Result result = MRV.solve(puzzle, LIMITS);
      assertThat(claim(result)).isEqualTo(claim(Backends.named("dlx").solve(puzzle, LIMITS)));
      assertThat(Judge.judge(puzzle, List.of(result)).faults()).isEmpty();
    }
  }

  @Test
  void aBatchMayMixSizesAndLongSearches() {
    List<Puzzle> puzzles = new ArrayList<>(Collections.nCopies(100, Samples.puzzle(Samples.HARD)));
    puzzles.set(3, Puzzle.classic(Grid.empty(4)));
    puzzles.set(5, Samples.puzzle(Samples.EMPTY));
    Limits limits = LIMITS.withSolutions(20_000);
    assertThat(SIMD.solveAll(puzzles, limits).get(3).verdict()).isEqualTo(Verdict.UNSUPPORTED);
    List<Result> results = new Fastest().solveAll(puzzles, limits);
    assertThat(results.subList(2, 7)).map(Result::count).containsExactly(1L, 288L, 1L, 20_000L, 1L);
  }

  @Property(tries = 60, seed = "4")
  void impliedSumsChangeNoCount(@ForAll long seed) {
    Random random = new Random(seed);
    Grid full = Samples.solution(6, random);
    Puzzle killer =
        new Puzzle(Rules.classic(6).withCages(RandomPuzzles.cages(full, random)), Grid.empty(6));
    Limits limits = LIMITS.withSolutions(300);
    String expected = claim(Backends.named("choco:textbook").solve(killer, limits));
    assertThat(claim(MRV.solve(killer, limits))).isEqualTo(expected);
    assertThat(claim(Backends.named("mrv:implied=false").solve(killer, limits)))
        .isEqualTo(expected);
  }

  @Test
  void theGeneralSearchCountsSixBySixGrids() {
    // There are 28,200,960 grids, and each of the 720 first rows starts equally many.
    Puzzle firstRow = Samples.puzzle("123456" + ".".repeat(30));
    assertThat(MRV.solve(firstRow, LIMITS.withSolutions(Limits.ALL)).count())
        .isEqualTo(28_200_960 / 720);
  }

  @Test
  void theGeneralSearchHandlesTheLargestGrid() {
    Random random = new Random(5);
    Puzzle puzzle = Puzzle.classic(Samples.thinned(Samples.solution(64, random), 0.8, random));
    assertThat(Verifier.check(puzzle, MRV.solve(puzzle, LIMITS).solutions().get(0))).isEmpty();
  }

  @Test
  void aGuessLimitLeavesAPuzzleUndecided() {
    for (int size : new int[] {6, 9}) {
      Result result = new MrvBackend(3).solve(Puzzle.classic(Grid.empty(size)), LIMITS);
      assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
      assertThat(result.effort().nodes()).isEqualTo(3);
    }
  }
}
