package sudokulab.backend.choco;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.Variants;
import sudokulab.backend.spi.Setting;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

class ChocoTest {
  private static final Limits COUNT = Limits.DEFAULT.withSolutions(Limits.ALL).withKept(5000);

  /** Every combination of values that the options allow. */
  private static List<String> combinations() {
    List<String> names = List.of("choco");
    for (Setting setting : new ChocoProvider().settings()) {
      List<String> longer = new ArrayList<>();
      for (String name : names) {
        setting.choices().stream()
            .filter(choice -> !choice.equals("auto"))
            .forEach(choice -> longer.add(name + ":" + setting.key() + "=" + choice));
      }
      names = longer;
    }
    return names;
  }

  private static void listsExactly(String name, Puzzle puzzle, List<Grid> expected) {
    Result result = Backends.named(name).solve(puzzle, COUNT);
    assertThat(result.exhausted()).as("%s: %s", name, result).isTrue();
    assertThat(result.count()).as(name).isEqualTo(expected.size());
    assertThat(Set.copyOf(result.solutions())).as(name).isEqualTo(Set.copyOf(expected));
  }

  /** Cuts a solution into cages along its rows, with gaps. */
  private static List<Cage> cages(Grid solution, int longest, Random random) {
    List<Cage> cages = new ArrayList<>();
    for (int cell = 0; cell < solution.cellCount(); ) {
      int end =
          cell + Math.min(1 + random.nextInt(longest), solution.size() - cell % solution.size());
      List<Integer> cells = IntStream.range(cell, end).boxed().toList();
      if (random.nextInt(5) > 0) {
        cages.add(new Cage(cells.stream().mapToInt(solution::digit).sum(), cells));
      }
      cell = end;
    }
    return cages;
  }

  @Test
  void everyCombinationOfOptionsListsEachSolutionOnce() {
    Rules rules =
        Rules.classic(4)
            .withCages(List.of(new Cage(5, List.of(0, 1)), new Cage(7, List.of(6, 9, 10))));
    Puzzle puzzle = new Puzzle(rules, Grid.empty(4));
    List<Grid> expected = Variants.solutions(puzzle);
    assertThat(expected).hasSizeGreaterThan(10);
    combinations().forEach(name -> listsExactly(name, puzzle, expected));
  }

  @Test
  void restartsNeitherRepeatNorLoseASolution() {
    Puzzle puzzle =
        Samples.puzzle(
            "..3.2..6.6......5..8.13..........4....2391......8.7.9..9..1...8......6...7...3...");
    List<Grid> expected = Variants.solutions(puzzle);
    for (String learning : List.of("true", "false")) {
      String plain = "choco:consistency=NEQ:search=input:learning=" + learning;
      listsExactly(plain + ":restarts=true", puzzle, expected);
      assertThat(decisions(plain + ":restarts=true", puzzle))
          .as("the search was long enough to restart")
          .isNotEqualTo(decisions(plain, puzzle));
    }
  }

  private static long decisions(String name, Puzzle puzzle) {
    return Backends.named(name).solve(puzzle, Limits.DEFAULT).effort().nodes();
  }

  @Property(seed = "5", tries = 300)
  void theTunedFormGivesTheVerdictOfDancingLinks(@ForAll long seed) {
    Random random = new Random(seed);
    Grid givens = Samples.thinned(Samples.grid(Samples.HARD_SOLUTION), 0.4, random);
    Puzzle puzzle = Puzzle.classic(givens.with(random.nextInt(81), 1 + random.nextInt(9)));
    assertThat(Backends.named("choco").solve(puzzle, Limits.DEFAULT).verdict())
        .isEqualTo(Backends.named("dlx").solve(puzzle, Limits.DEFAULT).verdict());
  }

  @Property(seed = "7", tries = 150)
  void anyCombinationSolvesRandomKillersExactly(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextBoolean() ? 6 : 9;
    Grid solution = Samples.solution(size, random);
    List<Cage> cages = cages(solution, 4, random);
    if (random.nextInt(3) == 0) {
      cages.set(0, new Cage(cages.get(0).sum() + 1, cages.get(0).cells()));
    }
    Puzzle puzzle =
        new Puzzle(Rules.classic(size).withCages(cages), Samples.thinned(solution, 0.45, random));
    List<String> names = combinations();
    listsExactly(names.get(random.nextInt(names.size())), puzzle, Variants.solutions(puzzle));
  }

  @Property(seed = "14", tries = 300)
  void anyCombinationListsWhatTheVerifierAcceptsOfRandomRules(@ForAll long seed) {
    Random random = new Random(seed);
    Puzzle puzzle = Variants.small(random);
    List<String> names = combinations();
    listsExactly(names.get(random.nextInt(names.size())), puzzle, Variants.solutions(puzzle));
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -1, 0, 2, 18, Integer.MAX_VALUE})
  void anImpossibleSumHasNoSolution(int sum) {
    Rules rules = Rules.classic(9).withCages(List.of(new Cage(sum, List.of(0, 1))));
    for (String name : List.of("choco", "choco:textbook", "choco:learning=true")) {
      Result result = Backends.named(name).solve(new Puzzle(rules, Grid.empty(9)), Limits.DEFAULT);
      assertThat(result.verdict()).as(name).isEqualTo(Verdict.NONE);
    }
  }

  @Test
  void solvesCagesTooLargeForATable() {
    Random random = new Random(1);
    Grid solution = Samples.solution(64, random);
    Rules rules = Rules.classic(64).withCages(cages(solution, 64, random));
    Puzzle puzzle = new Puzzle(rules, Samples.thinned(solution, 0.8, random));
    Result result =
        Backends.named("choco")
            .solve(puzzle, Limits.DEFAULT.withSolutions(1).withTime(Duration.ofMinutes(10)));
    assertThat(result.verdict()).isEqualTo(Verdict.SOLVED);
    assertThat(Verifier.check(puzzle, result.solutions().get(0))).isEmpty();
  }

  @Test
  void timeThatRunsOutWhileBuildingLeavesThePuzzleUndecided() {
    Limits instant = Limits.DEFAULT.withTime(Duration.ofNanos(1));
    Result result = Backends.named("choco").solve(Puzzle.classic(Grid.empty(64)), instant);
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.effort().nodes()).isZero();
  }
}
