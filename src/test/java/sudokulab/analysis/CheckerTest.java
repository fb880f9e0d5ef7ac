package sudokulab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.analysis.ImpliedSums.Remainder;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** The checker passes what is right, and refuses each kind of slip. */
class CheckerTest {
  private static final List<Cage> CAGES =
      List.of(new Cage(3, List.of(0, 1)), new Cage(5, List.of(3, 7)));
  private static final Rules KILLER = Rules.classic(4).withCages(CAGES);

  private static void assertRefused(ThrowingCallable check) {
    assertThatThrownBy(check).hasMessageContaining("derived wrongly");
  }

  @Test
  void refusesAnyCandidateTooManyOrTooFew() {
    Puzzle puzzle = Samples.puzzle("1......2........");
    long[] right = Candidates.leftByGivens(puzzle);
    assertThat(Arrays.copyOf(right, 4)).containsExactly(0b0001, 0b1110, 0b1100, 0b1100);
    for (int bit = 0; bit < 16 * 5; bit++) {
      long[] wrong = right.clone();
      wrong[bit / 5] ^= 1L << (bit % 5);
      assertRefused(() -> Checker.candidates(puzzle, wrong));
    }
  }

  @Test
  void refusesALoweringOfNoRulesThatBarsADigit() {
    Lowering out = new Lowering(4, () -> {});
    Checker.noRules(4, out.primitives());
    out.allow(15, digit -> digit != 4);
    assertRefused(() -> Checker.noRules(4, out.primitives()));
  }

  @Test
  void refusesAWrongListOfDigits() {
    assertThat(Candidates.digits(Long.MIN_VALUE | 0b101)).containsExactly(1, 3, 64);
    assertRefused(() -> Checker.digits(0b101, new int[] {1, 2}));
    assertRefused(() -> Checker.digits(0b101, new int[] {1, 3, 3}));
  }

  @Test
  void refusesDigitSetsThatAreWrongMissingOrDoubled() {
    assertThat(CageSums.sets(0b1111, 2, 5, 9).orElseThrow()).containsExactly(0b1001, 0b0110);
    assertThat(CageSums.sets(0b1110, 2, 5, 9).orElseThrow()).containsExactly(0b0110);
    assertThat(CageSums.sets(-1L, 1, 64, 9).orElseThrow()).containsExactly(Long.MIN_VALUE);
    assertThat(CageSums.sets(0b1111, 0, 0, 9).orElseThrow()).containsExactly(0);
    assertThat(CageSums.sets(0b1111, 2, Integer.MAX_VALUE, 0).orElseThrow()).isEmpty();
    for (long other : new long[] {0b1001, 0b0101, 0b1010, 0b10000}) {
      assertRefused(() -> Checker.digitSets(0b11111, 2, 5, new long[] {0b1001, other}));
    }
    assertRefused(() -> Checker.digitSets(0b1111, 2, 5, new long[] {0b1001}));
    assertRefused(() -> Checker.digitSets(0b111111, 2, 7, new long[] {0b1100, 0b10010, 0b1100}));
    assertRefused(() -> Checker.digitSets(0b1110, 2, 5, new long[] {0b1001}));
  }

  @Test
  void refusesASumThatTheHousesAndCagesDoNotImply() {
    List<House> row = KILLER.houses().subList(0, 1);
    Remainder right = new Remainder(List.of(2), List.of(7), 2);
    assertThat(ImpliedSums.of(KILLER)).contains(right);
    Checker.impliedSum(KILLER, row, CAGES, new Remainder(List.of(7), List.of(2), -2));
    assertRefused(
        () -> Checker.impliedSum(KILLER, row, CAGES, new Remainder(List.of(2), List.of(7), 3)));
    assertRefused(
        () -> Checker.impliedSum(KILLER, row, CAGES, new Remainder(List.of(2, 7), List.of(), 2)));
    assertRefused(
        () -> Checker.impliedSum(KILLER.withCages(CAGES.subList(0, 1)), row, CAGES, right));
  }

  @Test
  void passesASumTooLargeForAnInt() {
    int huge = Integer.MAX_VALUE;
    List<Cage> cages = List.of(new Cage(huge, List.of(0)), new Cage(huge, List.of(1, 2, 3, 4)));
    assertThat(ImpliedSums.of(KILLER.withCages(cages)))
        .contains(new Remainder(List.of(4), List.of(), 2L * huge - 10));
  }

  private static void assertLinksRefused(Consumer<Links> damage) {
    Links links = Links.of(KILLER);
    damage.accept(links);
    assertRefused(() -> Checker.links(KILLER, links));
  }

  @Test
  void refusesLinksThatAreWrongOrBelongToOtherRules() {
    assertLinksRefused(links -> links.peers(0)[0] = 15);
    assertLinksRefused(links -> links.peers(0)[0] = 0);
    assertLinksRefused(links -> links.housesOf(0)[1] = 0);
    assertLinksRefused(links -> links.housesOf(0)[0] = 1);
    assertLinksRefused(links -> links.houses()[0][0] = 5);
    Rules apart = KILLER.withCages(List.of(new Cage(3, List.of(0, 15))));
    assertThat(Links.of(apart).peers(0)).contains(15);
    assertRefused(() -> Checker.links(apart, Links.of(KILLER)));
    assertRefused(() -> Checker.links(KILLER, Links.of(apart)));

    // With this cage, the first cell has the right peers even if its box is left out.
    Rules corner = KILLER.withCages(List.of(new Cage(3, List.of(0, 5))));
    Links boxless = Links.of(corner);
    boxless.housesOf(0)[2] = boxless.housesOf(0)[1];
    assertRefused(() -> Checker.links(corner, boxless));
  }

  @Test
  void onlyLinksThatManyPuzzlesShareAreBuiltOffTheClock() {
    Rules jigsaw = Rules.jigsaw("aaabcabbccdbcddd".chars().boxed().toList());
    assertThat(Links.of(Rules.classic(9))).isSameAs(Links.of(Rules.classic(9)));
    assertThat(List.of(KILLER, jigsaw)).noneMatch(rules -> Links.of(rules).equals(Links.of(rules)));
  }
}
