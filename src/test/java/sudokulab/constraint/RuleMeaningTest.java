package sudokulab.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.solver.Limits;

/** Examples worked out from the rules' wording, in case check and lowering shared a misreading. */
class RuleMeaningTest {
  /** The digits stand in the first cells of the grid, which are the cells of the constraint. */
  @ParameterizedTest
  @CsvSource({
    "thermometer, 9, , 1 2 9, 1 2 2",
    "palindrome, 9, , 1 7 1, 1 7 2",
    "slowthermometer, 9, , 1 2 2, 2 2 1",
    "doublearrow, 9, , 2 4 5 7, 2 4 5 6",
    "nabner, 9, , 1 5 3, 1 5 2",
    "nabner, 9, , 9 1, 4 4",
    "sequence, 9, , 8 5 2, 8 5 8",
    "sequence, 9, , 3 3 3, 1 2 4",
    "parityline, 9, , 1 8 3, 1 8 2",
    "numberedrooms, 6, 5, 3 1 5 2 4 6, 3 5 1 2 4 6",
    "lookandsay, 9, 1 5 2 2, 2 5 2 9, 2 5 2 2",
    "lookandsay, 9, 0 3, 1 2, 1 3",
    "betweenline, 9, , 8 3 7 2, 8 3 8 2",
    "lockout, 9, , 7 8 2 3, 7 8 2 4",
    "lockout, 9, , 2 1 6, 2 2 6",
    "renban, 9, , 5 3 4, 5 3 3",
    "whispers, 9, , 1 6 1, 1 6 2",
    "whispers, 7, , 1 5, 1 4",
    "whispers, 9, 4, 1 5 9, 1 5 8",
    "regionsumline, 9, , 1 2 6 4 5, 1 2 6 4 4",
    "entropicline, 9, , 3 4 7 1, 3 4 7 6",
    "entropicline, 7, , 2 3 6, 2 3 5",
    "entropicline, 8, , 3 5 6, 3 4 5",
    "modularline, 9, , 1 2, 1 7",
    "zipperline, 9, , 1 2 7 5 6, 1 2 8 5 6",
    "zipperline, 9, , 9 8 7 6, 9 8 7 5",
    "arrow, 9, , 8 4 4, 8 4 3",
    "arrow, 9, 2, 1 7 9 8, 7 1 9 8",
    "arrow, 16, 2, 1 12 16 16 16 16 16 16 16, 1 12 16 6",
    "difference, 9, , 4 3, 4 2",
    "difference, 9, 2, 2 4, 4 3",
    "ratio, 9, , 8 4, 9 4",
    "ratio, 9, 3, 2 6, 2 4",
    "xv, 9, 5, 1 4, 4 6",
    "killercage, 9, 8, 3 5, 4 4",
    "quadruple, 9, 2 2 5, 2 5 2 2, 2 5 5 1",
    "clone, 9, , 1 2 1 2, 1 2 2 1",
    "candidates, 9, 2 7, 7, 3",
    "odd, 9, , 3, 4",
    "even, 9, , 4, 3",
    "littlekillersum, 9, 8, 4 4, 4 5",
    "sandwichsum, 6, 0, 2 6 1 3 4 5, 6 2 1 3 4 5",
    "sandwichsum, 6, 7, 2 1 3 4 6 5, 1 2 3 4 6 5",
    "xsum, 6, 10, 3 1 6 2 4 5, 2 4 6 1 3 5",
    "skyscraper, 6, 3, 2 1 4 6 3 5, 2 1 4 5 3 6"
  })
  void acceptsTheFirstLineAndRejectsTheSecond(
      String type, int size, @Nullable String values, String good, String bad) {
    assertThat(breach(type, size, values, good)).isEmpty();
    assertThat(breach(type, size, values, bad)).isNotEmpty();
  }

  private static List<Integer> breach(String type, int size, @Nullable String values, String line) {
    List<Integer> digits = numbers(line);
    List<Integer> cells = IntStream.range(0, digits.size()).boxed().toList();
    RuleType known = RuleTypes.named(type);
    Placement at = new Placement(known, size, cell -> cell % size / 3, cells, numbers(values));
    return known.rule().check(at, digits.stream().mapToInt(digit -> digit).toArray());
  }

  private static List<Integer> numbers(@Nullable String text) {
    return text == null ? List.of() : Arrays.stream(text.split(" ")).map(Integer::valueOf).toList();
  }

  @ParameterizedTest
  @CsvSource({"rowindexer, 2, 1", "columnindexer, 12, 0", "boxindexer, 10, 0"})
  void anIndexerHoldsInTheFirstCellAndNotInTheSecond(String type, int good, int bad) {
    for (int cell : List.of(good, bad)) {
      Rules rules = Rules.classic(4).withConstraints(List.of(Constraint.of(type, List.of(cell))));
      Grid grid = Samples.grid("2341412312343412");
      assertThat(Verifier.check(new Puzzle(rules, Grid.empty(4)), grid).isEmpty())
          .isEqualTo(cell == good);
    }
  }

  /** The counts are from a separate program that tries all 288 grids. */
  @ParameterizedTest
  @CsvSource({
    "regionsumline, 1 2 6 5 1, 128",
    "regionsumline, 5 1 2 6 5, 128",
    "renban, 0 1 5 4 0, 288",
    "nabner, 1 2 1, 144",
    "whispers, 1 2 6 5 1, 64",
    "modularline, 1 2 6 1, 72",
    "modularline, 1 2 6 5 1, 0",
    "doublearrow, 1 2 6 1, 24",
    "thermometer, 1 2 6 1, 0"
  })
  void aClosedLineIsALoop(String type, @Nullable String cells, long solutions) {
    Rules rules =
        Rules.classic(4).withConstraints(List.of(new Constraint(type, numbers(cells), List.of())));
    Puzzle puzzle = new Puzzle(rules, Grid.empty(4));
    Limits all = new Limits(Limits.ALL, Limits.DEFAULT.time(), 288);
    assertThat(Backends.named("mrv").solve(puzzle, all).count()).isEqualTo(solutions);
    assertThat(Backends.named("mrv").solve(Puzzle.classic(Grid.empty(4)), all).solutions())
        .filteredOn(grid -> Verifier.check(puzzle, grid).isEmpty())
        .hasSize((int) solutions);
  }

  @ParameterizedTest
  @CsvSource({"'', 1 4 7 7, 1 4 6 3", "2 9, 1 1 1 9, 1 3 8 7"})
  void globalEntropyAsksEachSquareForEachClass(String values, String good, String bad) {
    RuleType type = RuleTypes.named("globalentropy");
    Placement at =
        new Placement(
            type, 9, cell -> 0, List.of(), values.isEmpty() ? List.of() : numbers(values));
    Function<String, int[]> tiled =
        square ->
            IntStream.range(0, 81)
                .map(cell -> numbers(square).get(cell / 9 % 2 * 2 + cell % 9 % 2))
                .toArray();
    assertThat(type.rule().check(at, tiled.apply(good))).isEmpty();
    assertThat(type.rule().check(at, tiled.apply(bad))).containsExactly(0, 1, 9, 10);
  }

  @Test
  void aViolationNamesTheRuleAndItsCells() {
    Rules rules =
        Rules.classic(4).withConstraints(List.of(Constraint.of("thermometer", List.of(0, 3, 4))));
    Violation violation =
        Verifier.check(new Puzzle(rules, Grid.empty(4)), Samples.grid("1234341221434321"))
            .orElseThrow();
    assertThat(violation.kind()).isEqualTo(Violation.Kind.BROKEN_CONSTRAINT);
    assertThat(violation.cells()).containsExactly(3, 4);
    assertThat(violation.message()).startsWith("thermometer is broken at r1c4, r2c1");
    assertThat(rules.isClassic()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "tenline, 0 1, , unknown rule: tenline",
    "lookandsay, 0 1, 1 2 3, lookandsay takes its values in pairs",
    "thermometer, 0 16, , thermometer takes cells on the grid",
    "thermometer, -1 0, , thermometer takes cells on the grid",
    "thermometer, 0 1, 3, thermometer takes no value",
    "thermometer, , , thermometer takes cells",
    "antiknight, 0, , antiknight takes no cells",
    "nonconsecutive, 0, , nonconsecutive takes its exempt cells in pairs",
    "odd, 0 1, , odd takes one cell",
    "ratio, 0 0, , ratio takes two different cells",
    "ratio, 0 1, 2 3, ratio takes at most one value",
    "xv, 0 1, , xv takes one value",
    "xv, 0 1, -5, xv takes values from 0",
    "killercage, 0 1 0, , killercage takes cells",
    "clone, 0 1 2, , clone takes cells",
    "xsum, 0 1 2, 3, xsum takes a whole row",
    "xsum, 1 2 3 4, 3, xsum takes a whole row",
    "xsum, 0 5 10 15, 3, xsum takes a whole row",
    "boxindexer, 0, 1 1 1 1 1 0 0 0 0 0 0 0 0 0 0 0, boxindexer takes no values",
    "extraregion, , , extraregion takes cells",
    "clone, , , clone takes cells",
    "xv, 0 1, 1000001, xv takes values from 0",
    "boxindexer, 0, 1 1 1 1, boxindexer takes no values"
  })
  void refusesCellsAndValuesThatDoNotSuitTheType(
      String type, @Nullable String cells, @Nullable String values, String message) {
    Constraint constraint = new Constraint(type, numbers(cells), numbers(values));
    assertThatThrownBy(() -> Rules.classic(4).withConstraints(List.of(constraint)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }
}
