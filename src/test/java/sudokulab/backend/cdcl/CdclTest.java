package sudokulab.backend.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.backend.Backends;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.read.Puzzles;
import sudokulab.run.Judge;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

/** The expected answers come from known counts, from dancing links and from the verifier. */
class CdclTest {
  private static final Backend CDCL = Backends.named("cdcl");
  private static final Limits LIMITS = new Limits(300, Duration.ofMinutes(1), 300);

  private static Result assertAgrees(String other, Puzzle puzzle, Limits limits) {
    Result result = CDCL.solve(puzzle, limits);
    Result expected = Backends.named(other).solve(puzzle, limits);
    assertThat(result.verdict().isDecided()).as("%s", result).isTrue();
    assertThat(List.of(result.verdict(), result.count(), result.ending()))
        .as(Puzzles.toText(puzzle))
        .isEqualTo(List.of(expected.verdict(), expected.count(), expected.ending()));
    assertThat(Judge.judge(puzzle, List.of(result, expected)).faults()).isEmpty();
    return result;
  }

  /** Returns a full grid with jigsaw regions, which a prime size needs, and its rules. */
  private static Puzzle fullJigsaw(int size, Random random) {
    int[] digits = new int[size * size];
    Arrays.setAll(digits, cell -> (cell / size + cell % size) % size + 1);
    List<Integer> regions =
        new ArrayList<>(IntStream.range(0, digits.length).mapToObj(cell -> cell / size).toList());
    for (int cell = 0; cell < digits.length; cell++) {
      int row = random.nextInt(size);
      Collections.swap(regions, cell, row * size + Math.floorMod(digits[cell] - 1 - row, size));
    }
    return new Puzzle(Rules.jigsaw(regions), Grid.of(digits));
  }

  static IntStream sizes() {
    return IntStream.rangeClosed(Rules.MIN_SIZE, Rules.MAX_SIZE);
  }

  /** Without a few whole digits, a grid of any size has many solutions, and none is a single. */
  @ParameterizedTest
  @MethodSource("sizes")
  void countsAsMrvDoesAtEverySize(int size) {
    Random random = new Random(size);
    boolean prime = IntStream.range(2, size).noneMatch(divisor -> size % divisor == 0);
    Puzzle full = prime ? fullJigsaw(size, random) : Puzzle.classic(Samples.solution(size, random));
    int[] digits = Samples.thinned(full.givens(), 0.8, random).digits();
    Arrays.setAll(digits, cell -> digits[cell] <= 3 ? 0 : digits[cell]);
    Limits limits = LIMITS.withSolutions(60);
    assertThat(assertAgrees("mrv", new Puzzle(full.rules(), Grid.of(digits)), limits).count())
        .isGreaterThanOrEqualTo(6);
  }

  @Property(tries = 60, seed = "7")
  void countsAsDancingLinksDoOnSparseGrids(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(6, 8, 9, 10, 12).get(random.nextInt(5));
    assertAgrees("dlx", RandomPuzzles.classic(size, 0.2 + 0.022 * size, random), LIMITS);
    Puzzle variant = RandomPuzzles.variant(random.nextBoolean() ? 6 : 9, 0.3, random);
    assertAgrees("dlx", new Puzzle(variant.rules().withCages(List.of()), variant.givens()), LIMITS);
  }

  /** These have many conflicts between their solutions, so learning and counting must mix. */
  @Test
  void countsHardPuzzlesThatLackSomeGivens() throws IOException {
    Random random = new Random(8);
    List<Result> results = new ArrayList<>();
    for (Puzzle hard : SudokuLab.read(Path.of("puzzles/16x16.txt"))) {
      Puzzle looser = Puzzle.classic(Samples.thinned(hard.givens(), 0.99, random));
      results.add(assertAgrees("mrv", looser, LIMITS.withSolutions(20_000)));
    }
    assertThat(results).anyMatch(result -> result.exhausted() && result.count() > 100);
  }

  /** Clauses are forgotten many times on the way. */
  @Test
  void aLongCountLosesAndRepeatsNoSolution() {
    // There are 28,200,960 grids, and each of the 720 first rows starts equally many.
    Puzzle firstRow = Samples.puzzle("123456" + ".".repeat(30));
    assertThat(CDCL.solve(firstRow, LIMITS.withSolutions(Limits.ALL)).count())
        .isEqualTo(28_200_960 / 720);
  }

  @Test
  void learningProvesTheLargeSamplesUniqueInFewGuesses() throws IOException {
    assertThat(SudokuLab.read(Path.of("puzzles/25x25.txt")))
        .hasSize(4)
        .allMatch(
            puzzle -> new CdclBackend(5_000).solve(puzzle, LIMITS).verdict() == Verdict.UNIQUE);
  }

  @Test
  void aGuessLimitLeavesAPuzzleUndecided() {
    assertThat(new CdclBackend(3).solve(Samples.puzzle(Samples.EMPTY), LIMITS).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void eachRuleIsEitherEnforcedOrRefused() {
    Random random = new Random(9);
    Set<String> enforced = new TreeSet<>();
    for (RuleType type : RuleTypes.all()) {
      for (int i = 0; i < 30; i++) {
        Rules rules =
            Rules.classic(4).withConstraints(List.of(RandomConstraints.any(type, 4, random)));
        Puzzle puzzle = new Puzzle(rules, Grid.empty(4));
        if (CDCL.supports(rules)) {
          enforced.add(type.name());
          assertAgrees("mrv", puzzle, LIMITS);
        } else {
          assertThat(CDCL.search(puzzle, new Tally(LIMITS)).verdict())
              .isEqualTo(Verdict.UNSUPPORTED);
        }
      }
    }
    assertThat(enforced)
        .containsExactly(
            "candidates", "diagonal+", "diagonal-", "disjointgroups", "even", "extraregion", "odd");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 2000})
  void theClausesKeptAreBoundedAndWhole(int length) {
    LearnedClauses clauses = new LearnedClauses();
    int[] literals = IntStream.range(0, length).toArray();
    int forgettings = 0;
    for (int i = 0; i < 30_000; i++) {
      assertThat(clauses.add(literals, i % 7)).isLessThanOrEqualTo(LearnedClauses.MOST_INTS);
      if (clauses.hasTooMany()) {
        List<Integer> kept = new ArrayList<>();
        clauses.forgetHalf(kept::add);
        assertThat(kept).isNotEmpty().allMatch(c -> clauses.literal(c, length - 1) == length - 1);
        forgettings++;
      }
    }
    assertThat(forgettings).isPositive();
  }
}
