package sudokulab.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.io.RuleNames;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

class GeneratorTest {
  /** The generator relies on mrv, so another backend has to judge its work. */
  private static final Backend JUDGE = Backends.named("choco");

  @ParameterizedTest
  @CsvSource({
    "4,",
    "6,",
    "9,",
    "12,",
    "6,DIAGONAL",
    "9,DIAGONAL WINDOKU",
    "5,JIGSAW",
    "7,JIGSAW DIAGONAL",
    "9,JIGSAW",
    "4,KILLER",
    "6,KILLER JIGSAW",
    "9,KILLER DIAGONAL",
    "10,KILLER"
  })
  void makesUniquePuzzlesUnderTheRulesAskedFor(int size, String names) throws Exception {
    Set<Variant> variants = variants(names);
    for (Generated made : make(new Recipe(size, 0, variants, Pairing.NONE, null, false, 0, 0), 2)) {
      Result result = JUDGE.solve(made.puzzle(), Limits.DEFAULT);
      assertThat(result.verdict()).isEqualTo(Verdict.UNIQUE);
      assertThat(result.solutions()).containsExactly(made.solution());
      assertThat(RuleNames.of(made.puzzle().rules()))
          .containsExactlyInAnyOrderElementsOf(variants.stream().map(Variant::toString).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6, antiknight",
    "9, 'antiking,disjointgroups'",
    "6, nonconsecutive",
    "6, 'killer,antiknight'"
  })
  void makesUniquePuzzlesUnderGlobalRules(String size, String rules) {
    Puzzle puzzle =
        Puzzles.parse(
            Run.sudoku("generate", "--seed", "1", "--size", size, "--rules", rules).ok().out());
    assertThat(RuleNames.of(puzzle.rules())).containsExactlyInAnyOrder(rules.split(","));
    assertThat(JUDGE.solve(puzzle, Limits.DEFAULT).verdict()).isEqualTo(Verdict.UNIQUE);
  }

  @Test
  void saysWhenNoGridObeysTheRules() {
    assertThat(Run.sudoku("generate", "--size", "4", "--rules", "antiking").err())
        .contains("no grid of this size obeys");
  }

  @ParameterizedTest
  @EnumSource(Pairing.class)
  void everyGivenOfAMinimalPuzzleIsNeeded(Pairing symmetry) throws Exception {
    for (Generated made : make(new Recipe(9, 0, Set.of(), symmetry, null, true, 0, 0), 2)) {
      Grid givens = made.puzzle().givens();
      assertThat(IntStream.range(0, 81).filter(cell -> givens.digit(cell) != 0))
          .map(cell -> JUDGE.solve(Puzzle.classic(givens.with(cell, 0)), Limits.DEFAULT).verdict())
          .containsOnly(Verdict.MULTIPLE);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void theGivensKeepTheirSymmetry(int climb) throws Exception {
    String turned = pattern(new Recipe(9, 0, Set.of(), Pairing.ROTATIONAL, null, false, 0, climb));
    assertThat(turned).contains(".").isEqualTo(reversed(turned));
    String mirrored = pattern(new Recipe(8, 0, Set.of(), Pairing.MIRROR, null, false, 0, climb));
    assertThat(mirrored.split("(?<=\\G.{8})"))
        .hasSize(8)
        .allMatch(row -> row.equals(reversed(row)));
  }

  @Test
  void climbingRaisesTheGuessesThatAnotherSolverNeeds() throws Exception {
    Recipe climbing = new Recipe(9, 0, Set.of(), Pairing.NONE, null, false, 0, 150);
    assertThat(nodes(make(climbing, 5))).isGreaterThan(2 * nodes(make(Recipe.classic(9), 5)));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 9, 13, 25})
  void everyRegionIsInOnePiece(int size) {
    Rules rules = Regions.draw(size, new Random(size));
    for (House region : rules.houses().subList(2 * size, 3 * size)) {
      assertJoined(Arrays.stream(region.cells()).boxed().toList(), size);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9, 25})
  void cagesAreInOnePieceAndCoverTheGrid(int size) {
    Random random = new Random(size);
    Grid solution = Samples.solution(size, random);
    List<Cage> cages = Cages.draw(solution, random);
    cages.forEach(cage -> assertJoined(cage.cells(), size));
    assertThat(cages.stream().mapToInt(cage -> cage.cells().size()).sum()).isEqualTo(size * size);
    Puzzle killer = new Puzzle(Rules.classic(size).withCages(cages), Grid.empty(size));
    assertThat(Verifier.check(killer, solution)).isEmpty();
  }

  @Test
  void fillsTheLargestGridWithExtraHouses() {
    Rules rules = Rules.classic(25).withDiagonals();
    Grid full =
        Filler.fill(rules, new Random(1), new Deadline(Duration.ofMinutes(5))).orElseThrow();
    assertThat(Verifier.check(new Puzzle(rules, Grid.empty(25)), full)).isEmpty();
  }

  private static List<Generated> make(Recipe recipe, int count) throws InterruptedException {
    List<Generated> made = new ArrayList<>();
    new Generator(recipe, 1, count, Duration.ofMinutes(5)).run(1, made::add);
    assertThat(made).hasSize(count);
    return made;
  }

  private static Set<Variant> variants(String names) {
    return Stream.ofNullable(names)
        .flatMap(Pattern.compile(" ")::splitAsStream)
        .map(Variant::valueOf)
        .collect(Collectors.toSet());
  }

  private static long nodes(List<Generated> puzzles) {
    return puzzles.stream()
        .mapToLong(made -> JUDGE.solve(made.puzzle(), Limits.DEFAULT).effort().nodes())
        .sum();
  }

  private static String pattern(Recipe recipe) throws InterruptedException {
    return make(recipe, 1).get(0).puzzle().givens().toString().replaceAll("\\d", "#");
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static void assertJoined(List<Integer> cells, int size) {
    List<Integer> reached = new ArrayList<>(cells.subList(0, 1));
    for (int i = 0; i < reached.size(); i++) {
      int from = reached.get(i);
      for (int to : cells) {
        int distance = Math.abs(from / size - to / size) + Math.abs(from % size - to % size);
        if (distance == 1 && !reached.contains(to)) {
          reached.add(to);
        }
      }
    }
    assertThat(reached).hasSameSizeAs(cells);
  }
}
