package sudokulab.backend.bitboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.analysis.Links;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;

/** Propagation and guesses on one position, with no search around them. */
class PropagationTest {
  private static final Links LINKS = Links.of(Rules.classic(9));

  private final int[] position = new int[Bands.WORDS];

  private boolean settle(Grid givens) {
    Bands.load(givens, position);
    Propagation.placeNakedCells(position);
    return Propagation.settle(position, Propagation.EVERY_WORD);
  }

  @Test
  void singlesSolveAnEasyPuzzle() {
    assertThat(settle(Samples.grid(Samples.EASY))).isTrue();
    assertThat(Bands.solution(position)).isEqualTo(Samples.grid(Samples.EASY_SOLUTION));
  }

  @Test
  void aDigitTwiceInARowAColumnOrABoxIsADeadEnd() {
    for (int peer : new int[] {8, 72, 20}) {
      assertThat(settle(Grid.empty(9).with(0, 5).with(peer, 5))).as("cell %s", peer).isFalse();
    }
    assertThat(settle(Grid.empty(9).with(0, 5).with(40, 5))).isTrue();
  }

  @Property(tries = 200, seed = "1")
  void keepsTheDigitsOfASolutionAndRemovesEachGivenFromItsPeers(@ForAll long seed) {
    Random random = new Random(seed);
    Grid solution = Samples.solution(9, random);
    Grid givens = Samples.thinned(solution, 0.3, random);
    assertThat(settle(givens)).isTrue();
    for (int cell = 0; cell < 81; cell++) {
      long excluded = 0;
      for (int peer : LINKS.peers(cell)) {
        excluded |= 1L << givens.digit(peer) >> 1;
      }
      long candidates = Bands.candidates(position, cell);
      assertThat(candidates >> (solution.digit(cell) - 1) & 1).isOne();
      assertThat(candidates & excluded).isZero();
    }
  }

  @Property(tries = 200, seed = "2")
  void aGuessLeavesTheOtherCandidatesOfItsCellForLater(@ForAll long seed) {
    Random random = new Random(seed);
    settle(Samples.thinned(Samples.solution(9, random), 0.25 * random.nextDouble(), random));
    int[] before = position.clone();
    int guess = Guesses.split(position, 0);
    int cell = Guesses.cell(guess);
    long guessed = 1L << (Guesses.word(guess) / 3);
    assertThat(Bands.candidates(position, cell))
        .isPositive()
        .isEqualTo(Bands.candidates(before, cell) - guessed);
  }
}
