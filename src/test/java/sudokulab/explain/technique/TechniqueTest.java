package sudokulab.explain.technique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;

/**
 * Each technique on pencil marks drawn to hold its pattern, with the result worked out on paper.
 */
class TechniqueTest {
  private final Position position = new Position(Grid.empty(9), new Words(Symbols.standard(9)));

  @ParameterizedTest
  @EnumSource(Technique.class)
  void findsNothingInAnEmptyGrid(Technique technique) {
    assertThat(technique.find(position)).isEmpty();
  }

  @Test
  void nakedSinglePlacesTheLastCandidate() {
    only("r2c3", 7);
    assertSays(Technique.NAKED_SINGLE, "r2c3 has one candidate left, so r2c3 is 7.");
  }

  @Test
  void hiddenSinglePlacesADigitInItsLastCell() {
    confine(4, "column 5", "r8c5");
    assertSays(Technique.HIDDEN_SINGLE, "column 5 has one place left for 4, so r8c5 is 4.");
  }

  @Test
  void lockedCandidatesPointFromABoxAlongARow() {
    confine(5, "box 1", "r2c1", "r2c3");
    assertSays(
        Technique.LOCKED_CANDIDATES,
        "in box 1, 5 fits only in r2c1 and r2c3, which also lie in row 2,"
            + " so remove 5 from r2c4, r2c5, r2c6, r2c7, r2c8 and r2c9.");
  }

  @Test
  void lockedCandidatesClaimABoxForAColumn() {
    confine(5, "column 9", "r7c9", "r8c9", "r9c9");
    assertRemoves(Technique.LOCKED_CANDIDATES, "5 from r7c7, r7c8, r8c7, r8c8, r9c7 and r9c8");
  }

  @Test
  void nakedPairClearsItsDigitsFromTheHouse() {
    only("r1c1", 3, 7);
    only("r1c9", 3, 7);
    String rest = " from r1c2, r1c3, r1c4, r1c5, r1c6, r1c7 and r1c8";
    assertRemoves(Technique.NAKED_PAIR, "3" + rest + "; 7" + rest);
  }

  @Test
  void nakedTripleNeedsNoCellWithAllThreeDigits() {
    only("r1c1", 1, 2);
    only("r4c1", 2, 3);
    only("r7c1", 1, 3);
    String rest = " from r2c1, r3c1, r5c1, r6c1, r8c1 and r9c1";
    assertRemoves(Technique.NAKED_TRIPLE, "1" + rest + "; 2" + rest + "; 3" + rest);
  }

  @Test
  void hiddenPairClearsOtherDigitsFromItsCells() {
    only("r3c2", 1, 2, 8);
    only("r3c7", 1, 2, 9);
    confine(1, "row 3", "r3c2", "r3c7");
    confine(2, "row 3", "r3c2", "r3c7");
    assertSays(
        Technique.HIDDEN_PAIR,
        "in row 3, 1 and 2 fit only in r3c2 and r3c7, which uses up those cells,"
            + " so remove 8 from r3c2; 9 from r3c7.");
  }

  @Test
  void hiddenTripleNeedsNoDigitWithAllThreePlaces() {
    only("r4c4", 1, 3, 9);
    only("r5c5", 1, 2, 9);
    only("r6c6", 2, 3);
    confine(1, "box 5", "r4c4", "r5c5");
    confine(2, "box 5", "r5c5", "r6c6");
    confine(3, "box 5", "r4c4", "r6c6");
    assertRemoves(Technique.HIDDEN_TRIPLE, "9 from r4c4 and r5c5");
  }

  @Test
  void xWingClearsTwoColumns() {
    confine(6, "row 2", "r2c1", "r2c8");
    confine(6, "row 5", "r5c1", "r5c8");
    confine(6, "column 1", "r2c1", "r5c1", "r9c1");
    confine(6, "column 8", "r2c8", "r5c8", "r7c8");
    assertSays(
        Technique.X_WING,
        "in rows 2 and 5, 6 fits only in r2c1, r2c8, r5c1 and r5c8, which uses up 6 in columns 1"
            + " and 8, so remove 6 from r7c8 and r9c1.");
  }

  @Test
  void swordfishInColumnsClearsThreeRows() {
    confine(6, "column 1", "r1c1", "r4c1");
    confine(6, "column 4", "r4c4", "r7c4");
    confine(6, "column 7", "r1c7", "r7c7");
    confine(6, "row 1", "r1c1", "r1c7", "r1c9");
    confine(6, "row 4", "r4c1", "r4c4", "r4c5");
    confine(6, "row 7", "r7c2", "r7c4", "r7c7");
    assertThat(Technique.X_WING.find(position)).isEmpty();
    assertRemoves(Technique.SWORDFISH, "6 from r1c9, r4c5 and r7c2");
  }

  @Test
  void xyWingClearsThePeersOfBothWings() {
    only("r1c1", 1, 2);
    only("r1c5", 1, 3);
    only("r5c1", 2, 3);
    assertSays(
        Technique.XY_WING,
        "either r1c1 is 1 and then r1c5 is 3, or r1c1 is 2 and then r5c1 is 3;"
            + " no peer of both r1c5 and r5c1 can be 3, so remove 3 from r5c5.");
  }

  @Test
  void xChainClearsThePeersOfBothEnds() {
    confine(1, "column 1", "r1c1", "r7c1");
    confine(1, "column 4", "r2c4", "r7c4");
    assertSays(
        Technique.X_CHAIN,
        "if r1c1 is not 1, then r7c1 is 1, r7c4 is not and r2c4 is 1; either r1c1 or r2c4 is 1,"
            + " and no peer of both can be, so remove 1 from r1c5, r1c6, r2c2 and r2c3.");
  }

  @Test
  void xyChainClearsThePeersOfBothEnds() {
    only("r1c1", 1, 9);
    only("r1c5", 1, 2);
    only("r5c5", 2, 3);
    only("r5c9", 3, 9);
    assertThat(Technique.XY_WING.find(position)).isEmpty();
    assertSays(
        Technique.XY_CHAIN,
        "if r1c1 is not 9, then r1c1 is 1, r1c5 is 2, r5c5 is 3 and r5c9 is 9; either r1c1 or r5c9"
            + " is 9, and no peer of both can be, so remove 9 from r1c9 and r5c1.");
  }

  private void only(String name, int... digits) {
    int cell = (name.charAt(1) - '1') * 9 + name.charAt(3) - '1';
    IntStream.rangeClosed(1, 9)
        .filter(digit -> Arrays.stream(digits).noneMatch(kept -> kept == digit))
        .forEach(digit -> remove(cell, digit));
  }

  private void confine(int digit, String house, String... places) {
    ClassicHouses.HOUSES.stream()
        .filter(each -> each.name().equals(house))
        .flatMapToInt(each -> Arrays.stream(each.cells()))
        .filter(cell -> !List.of(places).contains(position.words().cell(cell)))
        .forEach(cell -> remove(cell, digit));
  }

  private void remove(int cell, int digit) {
    position.apply(new Deduction("", List.of(), List.of(), List.of(new Candidate(cell, digit))));
  }

  private void assertSays(Technique technique, String sentence) {
    assertThat(technique.find(position).map(position.words()::sentence)).hasValue(sentence);
  }

  private void assertRemoves(Technique technique, String removals) {
    assertThat(position.words().sentence(technique.find(position).orElseThrow()))
        .endsWith(", so remove " + removals + ".");
  }
}
