package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Every form of an engine gives the counts that are known by other means. */
class EngineOptionsTest {
  private static final Limits COUNT = Limits.DEFAULT.withSolutions(Limits.ALL);

  static List<String> names() {
    return List.of(
        "cpsat",
        "cpsat:implied=false",
        "cpsat:presolve=true",
        "cpsat:workers=3:presolve=false",
        "cpsat:encoding=int",
        "cpsat:textbook",
        "cpsat:textbook:implied=true:workers=2",
        "sat",
        "sat:encoding=minimal");
  }

  /** All 288 grids of size 4, found by trying every digit and asking the verifier. */
  private static final List<Grid> SMALL_GRIDS = completions(Grid.empty(4), 0).toList();

  private static Stream<Grid> completions(Grid grid, int cell) {
    if (Verifier.clash(Puzzle.classic(grid)).isPresent()) {
      return Stream.empty();
    }
    return cell == grid.cellCount()
        ? Stream.of(grid)
        : IntStream.rangeClosed(1, 4)
            .boxed()
            .flatMap(d -> completions(grid.with(cell, d), cell + 1));
  }

  private static List<Grid> list(String name, Puzzle puzzle) {
    List<Grid> listed = new ArrayList<>();
    Result result = Backends.named(name).list(puzzle, COUNT, listed::add);
    assertThat(result.exhausted()).as("%s: %s", name, result).isTrue();
    assertThat(result.count()).isEqualTo(listed.size());
    return listed;
  }

  private static int sum(Grid grid, List<Integer> cells) {
    return cells.stream().mapToInt(grid::digit).sum();
  }

  private static boolean obeys(Grid grid, Cage cage) {
    return sum(grid, cage.cells()) == cage.sum()
        && cage.cells().stream().map(grid::digit).distinct().count() == cage.cells().size();
  }

  @Property(tries = 40, seed = "7")
  void cagesKeepExactlyTheGridsThatObeyThem(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int cageCount) {
    Random random = new Random(seed);
    Grid source = SMALL_GRIDS.get(random.nextInt(SMALL_GRIDS.size()));
    List<Integer> cells = new ArrayList<>(IntStream.range(0, 16).boxed().toList());
    if (random.nextBoolean()) {
      Collections.shuffle(cells, random);
    }
    List<Cage> cages = new ArrayList<>();
    for (int i = 0; i < cageCount; i++) {
      List<Integer> some = cells.subList(3 * i, 3 * i + 1 + random.nextInt(3));
      cages.add(new Cage(sum(source, some) + (random.nextInt(8) == 0 ? 1 : 0), some));
    }
    Grid givens = Samples.thinned(source, 0.1, random);
    List<Grid> expected =
        gridsWith(givens).filter(grid -> cages.stream().allMatch(c -> obeys(grid, c))).toList();
    for (String name : names()) {
      assertThat(list(name, new Puzzle(Rules.classic(4).withCages(cages), givens)))
          .as(name)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Property(tries = 60, seed = "14")
  void randomRulesKeepExactlyTheGridsThatObeyThem(@ForAll long seed) {
    Puzzle puzzle = Variants.small(new Random(seed));
    List<Grid> expected = Variants.solutions(puzzle);
    for (String name : names().stream().filter(each -> each.startsWith("cpsat")).toList()) {
      assertThat(list(name, puzzle)).as(name).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static Stream<Grid> gridsWith(Grid givens) {
    return SMALL_GRIDS.stream()
        .filter(
            grid ->
                IntStream.range(0, 16)
                    .allMatch(
                        cell -> givens.digit(cell) == 0 || givens.digit(cell) == grid.digit(cell)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void listsEachSolutionOnceAcrossSeveralRuns(String name) {
    // Of the 28,200,960 grids of size 6, one in 6! has this first row. By symmetry, a third of
    // those have a 4 below the 1, and a quarter of these a 2 below the 4.
    Grid givens = Samples.grid("123456" + "4....." + "2....." + ".".repeat(18));
    assertThat(list(name, Puzzle.classic(givens)))
        .doesNotHaveDuplicates()
        .hasSize(28_200_960 / 720 / 3 / 4);
  }

  @ParameterizedTest
  @MethodSource("names")
  void tellsOneSolutionFromTwo(String name) {
    assertThat(list(name, Samples.puzzle(Samples.TWO_SOLUTIONS))).hasSize(2);
    assertThat(list(name, Samples.puzzle(Samples.HARD)))
        .containsExactly(Samples.grid(Samples.HARD_SOLUTION));
  }

  @ParameterizedTest
  @MethodSource("names")
  void anImpossibleSumHasNoSolution(String name) {
    List<Integer> tooMany = IntStream.range(0, 10).boxed().toList();
    List<Cage> cages = new ArrayList<>(List.of(new Cage(45, tooMany)));
    for (int sum : new int[] {Integer.MIN_VALUE, -1, 0, 2, 18, Integer.MAX_VALUE}) {
      cages.add(new Cage(sum, List.of(0, 1)));
    }
    for (Cage cage : cages) {
      Puzzle puzzle = new Puzzle(Rules.classic(9).withCages(List.of(cage)), Grid.empty(9));
      Result result = Backends.named(name).solve(puzzle, Limits.DEFAULT);
      assertThat(result.verdict()).as("%s", cage).isEqualTo(Verdict.NONE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"choco", "choco:textbook", "cpsat", "cpsat:textbook"})
  void theLargestClueHasNoSolution(String name) {
    for (String type : List.of("killercage", "littlekillersum")) {
      Constraint clue = new Constraint(type, List.of(1, 4), List.of(1_000_000));
      Rules rules = Rules.classic(4).withConstraints(List.of(clue));
      assertThat(list(name, new Puzzle(rules, Grid.empty(4)))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "cpsat:encoding=int", "sat"})
  void solvesALargeGridWhoseCageAllowsMillionsOfDigitSets(String name) {
    Grid full = Samples.solution(36, new Random(1));
    List<Integer> halfRow = IntStream.range(0, 18).boxed().toList();
    int[] digits = full.digits();
    Arrays.fill(digits, 0, 36, 0);
    for (int extra = 0; extra <= 1; extra++) {
      Cage cage = new Cage(sum(full, halfRow) + extra, halfRow);
      Rules rules = Rules.classic(36).withCages(List.of(cage));
      assertThat(list(name, new Puzzle(rules, Grid.of(digits))))
          .isEqualTo(extra == 0 ? List.of(full) : List.of());
    }
  }
}
