package sudokulab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.RandomConstraints;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.primitive.Distance;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** A fault in the lowering or the shuffling of any one rule is an error, and is never confirmed. */
class PlantedFaultTest {
  private static final BiConsumer<Placement, Lowering> NOTHING =
      (at, out) -> out.sum(List.of(), List.of(), 1);

  @TempDir Path folder;

  static List<String> types() {
    return RuleTypes.all().stream().map(RuleType::name).toList();
  }

  /** A puzzle under one rule. It has one solution, and the rule has a say about one cell. */
  private record Example(RuleType type, Rules rules, Grid solution, int cell) {
    static Example of(String name) {
      RuleType type = RuleTypes.named(name);
      Random random = new Random(1);
      while (true) {
        int size = type.shape() == RuleType.Shape.SIDES ? 6 : 9;
        Rules rules =
            Rules.classic(size).withConstraints(List.of(RandomConstraints.any(type, size, random)));
        OptionalInt cell = new Distance(Constraints.lower(rules), size).cells().max();
        Grid start = Grid.empty(size).with(random.nextInt(size * size), 1 + random.nextInt(size));
        Result found = new MrvBackend(2000).solve(new Puzzle(rules, start), Limits.DEFAULT);
        if (cell.isPresent() && found.count() > 0) {
          return new Example(type, rules, found.solutions().get(0), cell.getAsInt());
        }
      }
    }

    String puzzle() {
      return SudokuLab.format(new Puzzle(rules, solution.with(cell, 0)));
    }
  }

  private static Run compare(String puzzle, String... more) {
    Stream<String> usual =
        Stream.of("compare", puzzle, "-b", "mrv,sat", "--warmup=0", "--format=json");
    return Run.sudoku(Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private void assertNeverConfirmed(String puzzle, String fault) {
    Run compare = compare(puzzle);
    assertThat(compare.json().at("/agreement/confirmed").asInt(-1)).isZero();
    Run check = Run.sudoku("check", puzzle, "--confirm", "--format=csv");
    assertThat(check.column("confirmed")).containsExactly("false");
    assertThat(check.column("verdict")).containsExactly("error");
    Run prove = Run.sudoku("prove", puzzle, "-o", folder.toString());
    assertThat(folder.resolve("proof.drat")).doesNotExist();
    assertThat(folder.resolve("formula.cnf")).doesNotExist();
    assertThat(List.of(compare, check, prove))
        .allSatisfy(run -> assertThat(run.out()).contains(fault))
        .allMatch(run -> run.exit() == 3);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aLoweringThatLosesOneDigitOfOneCellIsNamed(String name) {
    Example example = Example.of(name);
    int lost = example.solution().digit(example.cell());
    assertThat(compare(example.puzzle()).ok().json().at("/verdicts/unique").asInt()).isOne();
    BiConsumer<Placement, Lowering> strict = example.type().rule()::lower;
    try (PlantedRule planted =
        PlantedRule.loweredAs(
            example.type(),
            strict.andThen((at, out) -> out.allow(example.cell(), digit -> digit != lost)))) {
      assertNeverConfirmed(
          example.puzzle(), "the lowering of " + name + " forbids digits that obey the rule");
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void aLoweringThatAllowsNothingOrEverythingIsNamed(String name) {
    Example example = Example.of(name);
    try (PlantedRule planted = PlantedRule.loweredAs(example.type(), NOTHING)) {
      assertThat(LoweringCheck.fault(example.rules(), () -> {}).orElseThrow())
          .contains(name + " forbids");
    }
    try (PlantedRule planted = PlantedRule.loweredAs(example.type(), (at, out) -> {})) {
      assertThat(LoweringCheck.fault(example.rules(), () -> {}).orElseThrow())
          .contains(name + " allows");
    }
  }

  /** Few fillings obey these rules, and a lowering that allows nothing does not lead to them. */
  @ParameterizedTest
  @CsvSource({
    "arrow, 7,",
    "arrow, 10,",
    "littlekillersum, 9, 15",
    "littlekillersum, 9, 78",
    "killercage, 7, 28",
    "killercage, 9, 45",
    "thermometer, 9,",
    "renban, 8,",
    "zipperline, 13,",
    "palindrome, 16,",
    "whispers, 20,",
    "betweenline, 12,",
    "regionsumline, 18,",
    "skyscraper, 9, 8",
    "xsum, 9, 45",
    "sandwichsum, 9, 35"
  })
  void aLongRuleThatIsLoweredAsImpossibleIsNamed(String name, int length, @Nullable Integer value) {
    List<Integer> cells = IntStream.range(0, length).boxed().toList();
    Constraint constraint = new Constraint(name, cells, value == null ? List.of() : List.of(value));
    try (PlantedRule planted = PlantedRule.loweredAs(RuleTypes.named(name), NOTHING)) {
      assertThat(
              LoweringCheck.fault(Rules.classic(9).withConstraints(List.of(constraint)), () -> {}))
          .isPresent();
    }
  }

  @Test
  void aRuleThatIsTooLargeDoesNotHideTheNext() {
    Rules rules =
        Rules.classic(4)
            .withConstraints(
                List.of(Constraint.of("odd", List.of(0)), Constraint.of("even", List.of(1))));
    try (PlantedRule large =
            PlantedRule.loweredAs(
                RuleTypes.named("odd"),
                (at, out) -> {
                  throw new TooLargeException("no room");
                });
        PlantedRule strict = PlantedRule.loweredAs(RuleTypes.named("even"), NOTHING)) {
      assertThat(LoweringCheck.fault(rules, () -> {}).orElseThrow()).contains("even forbids");
    }
  }

  /** The second solution is lost, so the backends agree that the first is the only one. */
  @Test
  void aWrongUniqueIsNotConfirmedEither() {
    Rules rules =
        Rules.classic(9).withConstraints(List.of(Constraint.of("whispers", List.of(0, 1), 2)));
    String puzzle = SudokuLab.format(new Puzzle(rules, Samples.grid(Samples.TWO_SOLUTIONS)));
    assertThat(compare(puzzle).ok().json().at("/verdicts/multiple").asInt()).isOne();
    try (PlantedRule planted =
        PlantedRule.loweredAs(
            RuleTypes.named("whispers"),
            (at, out) ->
                out.pair(at.cell(0), at.cell(1), (a, b) -> Math.abs(a - b) > at.value()))) {
      assertThat(Run.sudoku("count", puzzle).out()).isEqualTo("1\n");
      assertNeverConfirmed(puzzle, "the lowering of whispers");
      // The answer shows that the first backend lost a solution, but the rule is still named.
      String lost = Samples.EASY_SOLUTION.replace("285673", "685273").replace("631249", "231649");
      assertThat(Run.withInput(lost, "check", puzzle, "-", "--confirm").out())
          .contains("right answer", "the lowering of whispers");
    }
  }

  @Test
  void loweringsThatAreRightAloneMustAlsoBeRightTogether() {
    RuleType odd = RuleTypes.named("odd");
    Set<Lowering> used = new HashSet<>();
    Rules rules =
        Rules.classic(4)
            .withConstraints(
                List.of(Constraint.of("odd", List.of(0)), Constraint.of("odd", List.of(5))));
    try (PlantedRule planted =
        PlantedRule.loweredAs(
            odd,
            (at, out) -> {
              int least = used.add(out) ? 1 : 3;
              out.allow(at.cell(0), digit -> digit % 2 == 1 && digit >= least);
            })) {
      assertThat(LoweringCheck.fault(rules, () -> {}).orElseThrow()).contains("combined wrongly");
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void aShuffleThatTheRuleDoesNotSurviveIsNamed(String name) {
    Example example = Example.of(name);
    Placement at = Constraints.place(example.rules().constraints().get(0), example.rules());
    boolean survives =
        example.type().rule().survivesTurning(at) && example.type().rule().survivesRelabelling(at);
    try (PlantedRule planted = PlantedRule.survivingAnyShuffle(example.type())) {
      Run run = compare(example.puzzle(), "--shuffle", "--repeat=12");
      assertThat(run.json().at("/verdicts/none").asInt(-1)).isZero();
      assertThat(run.json().at("/agreement/confirmed").asInt(-1)).isEqualTo(survives ? 1 : 0);
      assertThat(run.out().contains("shuffling changed the puzzle")).isEqualTo(!survives);
    }
  }
}
