package sudokulab.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;

class VerifierTest {
  private static final Grid FULL = Samples.grid("1234341221434321");
  private static final Rules FOUR = Rules.classic(4);

  private static String fault(Rules rules, Grid givens, Grid answer) {
    return Verifier.check(new Puzzle(rules, givens), answer)
        .map(Violation::message)
        .orElse("right");
  }

  @Test
  void namesEachWayOfBeingWrong() {
    Grid empty = Grid.empty(4);
    assertThat(fault(FOUR, empty, FULL)).isEqualTo("right");
    assertThat(fault(FOUR, empty.with(0, 2), FULL))
        .isEqualTo("the given 2 at r1c1 was changed to 1");
    assertThat(fault(FOUR, empty, FULL.with(0, 2))).isEqualTo("2 twice in row 1: r1c1, r1c2");
    assertThat(fault(FOUR, empty, FULL.with(5, 0))).isEqualTo("1 cell is empty: r2c2");
    assertThat(fault(FOUR, empty, Grid.empty(6))).isEqualTo("the grid has size 6, expected 4");
    assertThat(fault(FOUR, empty, Samples.grid("1234234134124123")))
        .isEqualTo("2 twice in box 1: r1c2, r2c1");
  }

  @Test
  void holdsAGridToItsVariantsRules() {
    Grid empty = Grid.empty(4);
    assertThat(fault(FOUR.withDiagonals(), empty, FULL))
        .isEqualTo("4 twice in diagonal 1: r2c2, r3c3");
    assertThat(fault(FOUR.withCages(List.of(new Cage(4, List.of(0, 1)))), empty, FULL))
        .isEqualTo("cage 1 adds up to 3, not 4: r1c1, r1c2");
    assertThat(fault(FOUR.withCages(List.of(new Cage(2, List.of(0, 6)))), empty, FULL))
        .isEqualTo("1 twice in cage 1: r1c1, r2c3");
  }

  @Test
  void namesTheCageOrConstraintAndTheFirstEightCells() {
    Grid empty = Grid.empty(4);
    Cage right = new Cage(3, List.of(0, 1));
    Rules dotted = FOUR.withConstraints(List.of(Constraint.of("difference", List.of(0, 1), 2)));
    assertThat(fault(FOUR.withCages(List.of(right)), empty, FULL)).isEqualTo("right");
    assertThat(fault(dotted.withCages(List.of(right)), empty, FULL))
        .startsWith("difference 2 is broken at r1c1, r1c2");
    assertThat(fault(dotted.withCages(List.of(right, new Cage(6, List.of(2, 3)))), empty, FULL))
        .startsWith("cage 2 adds up to 7");
    assertThat(fault(dotted, empty, Samples.grid("1324241331424231"))).isEqualTo("right");
    assertThat(fault(FOUR, FULL, Samples.grid("12343412........"))).endsWith("r4c3, r4c4");
    assertThat(fault(FOUR, FULL, Samples.grid("1234341........."))).endsWith("r4c3, ...");
    assertThat(fault(FOUR, empty.with(15, 2), FULL)).startsWith("the given 2 at r4c4");
  }

  @Test
  void givensClashOnlyIfADigitRepeats() {
    assertThat(Verifier.clash(Samples.puzzle(Samples.UNSOLVABLE))).isEmpty();
    assertThat(Verifier.clash(Samples.puzzle(Samples.CLASHING)).orElseThrow().cells())
        .containsExactly(0, 6);
  }

  /** Houses are checked 64 at a time. Swapping two rows keeps the first 72: rows and columns. */
  @Test
  void everyHouseOfALargeGridIsChecked() {
    int[] digits = Samples.solution(36, new Random(1)).digits();
    int[] swapped = digits.clone();
    System.arraycopy(digits, 0, swapped, 35 * 36, 36);
    System.arraycopy(digits, 35 * 36, swapped, 0, 36);
    assertThat(fault(Rules.classic(36), Grid.empty(36), Grid.of(swapped))).contains("in box 1:");
  }

  @Test
  void anEmptyCellDoesNotPassForDigit64() {
    Grid full = Samples.solution(64, new Random(1));
    Grid holed = Grid.of(Arrays.stream(full.digits()).map(digit -> digit % 64).toArray());
    assertThat(fault(Rules.classic(64), Grid.empty(64), full)).isEqualTo("right");
    assertThat(fault(Rules.classic(64), Grid.empty(64), holed)).startsWith("64 cells are empty");
  }

  @Property(tries = 100, seed = "1")
  void changingAnyOneCellOfASolutionIsCaught(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 9, 12, 16).get(random.nextInt(5));
    Grid full = Samples.solution(size, random);
    Puzzle puzzle = Puzzle.classic(Samples.thinned(full, 0.3, random));
    int cell = random.nextInt(size * size);
    int other = (full.digit(cell) + 1 + random.nextInt(size)) % (size + 1);
    assertThat(Verifier.check(puzzle, full)).isEmpty();
    assertThat(Verifier.check(puzzle, full.with(cell, other)).orElseThrow().cells()).contains(cell);
  }

  /** Givens are compared eight at a time, and these sizes leave different remainders. */
  @ParameterizedTest
  @ValueSource(ints = {4, 6, 9})
  void aChangedGivenIsFoundInAnyCell(int size) {
    Grid full = Samples.solution(size, new Random(size));
    for (int cell = 0; cell < size * size; cell++) {
      Grid kept = Grid.empty(size).with(cell, full.digit(cell));
      Grid changed = kept.with(cell, full.digit(cell) % size + 1);
      assertThat(Verifier.check(Puzzle.classic(kept), full)).isEmpty();
      assertThat(Verifier.check(Puzzle.classic(changed), full).map(Violation::cells))
          .contains(List.of(cell));
    }
  }
}
