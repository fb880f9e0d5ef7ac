package sudokulab.backend.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.analysis.Links;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;

/** Lanes, sweeps and guesses, without the search that keeps the lanes busy. */
class SweepTest {
  private static final Links LINKS = Links.of(Rules.classic(9));

  private final Sweep sweep = new Sweep();

  /** Sweeps until a lane needs a decision, and returns false at a dead end. */
  private boolean settle(int lane) {
    int set = lane / Sweep.SET;
    long bit = 1L << (lane % Sweep.SET);
    do {
      sweep.run(lane + 1);
    } while (((sweep.dead(set) | sweep.stalled(set)) & bit) == 0);
    return (sweep.dead(set) & bit) == 0;
  }

  private static int candidates(Lane lane, int cell) {
    int box = cell / 27 * 3 + cell % 9 / 3;
    int inBox = cell / 9 % 3 * 3 + cell % 3;
    return lane.candidates(inBox / 7 * Long.SIZE + 7 * box + inBox % 7);
  }

  /** These lanes lie at the ends of a word, of a set and of all lanes. */
  @ParameterizedTest
  @ValueSource(ints = {0, 6, 7, 62, 63, LaneSearch.LANES - 1})
  void singlesSolveAnEasyPuzzleInAnyLane(int index) {
    assertThat(sweep.lane(index).load(Samples.grid(Samples.EASY))).isTrue();
    assertThat(settle(index)).isTrue();
    assertThat(new GuessStack().guess(sweep.lane(index))).as("a cell is open").isFalse();
    assertThat(sweep.lane(index).solution()).isEqualTo(Samples.grid(Samples.EASY_SOLUTION));
  }

  @Test
  void aDigitTwiceInABoxIsRefusedAndInARowOrColumnIsADeadEnd() {
    Grid five = Grid.empty(9).with(0, 5);
    assertThat(sweep.lane(0).load(five.with(20, 5))).isFalse();
    for (int peer : new int[] {8, 72}) {
      assertThat(sweep.lane(0).load(five.with(peer, 5))).isTrue();
      assertThat(settle(0)).as("cell %s", peer).isFalse();
    }
  }

  @Test
  void eachLaneKeepsItsOwnSolutionAndLosesWhatItsOwnGivensExclude() {
    Random random = new Random(1);
    List<Grid> solutions = new ArrayList<>();
    List<Grid> givens = new ArrayList<>();
    for (int lane = 0; lane < 100; lane++) {
      solutions.add(Samples.solution(9, random));
      givens.add(Samples.thinned(solutions.get(lane), 0.3, random));
      sweep.lane(lane).load(givens.get(lane));
    }
    sweep.run(100);
    for (int lane = 0; lane < 100; lane++) {
      for (int cell = 0; cell < 81; cell++) {
        int excluded = 0;
        for (int peer : LINKS.peers(cell)) {
          excluded |= 1 << givens.get(lane).digit(peer) >> 1;
        }
        int candidates = candidates(sweep.lane(lane), cell);
        assertThat(candidates >> (solutions.get(lane).digit(cell) - 1) & 1).isOne();
        assertThat(givens.get(lane).digit(cell) == 0 ? candidates & excluded : 0).isZero();
      }
    }
  }

  private List<Grid> search(int index, GuessStack stack) {
    Lane lane = sweep.lane(index);
    List<Grid> found = new ArrayList<>();
    while (true) {
      if (settle(index)) {
        if (stack.guess(lane)) {
          continue;
        }
        found.add(lane.solution());
      }
      if (!stack.backtrack(lane)) {
        return found;
      }
    }
  }

  @Test
  void guessingAndGoingBackFindsTheOneSolutionOfAHardPuzzle() {
    sweep.lane(3).load(Samples.grid(Samples.HARD));
    assertThat(search(3, new GuessStack())).containsExactly(Samples.grid(Samples.HARD_SOLUTION));
  }

  @Test
  void twoLanesThatShareAGuessFindOneSolutionEach() {
    GuessStack first = new GuessStack();
    GuessStack second = new GuessStack();
    sweep.lane(0).load(Samples.grid(Samples.TWO_SOLUTIONS));
    settle(0);
    first.guess(sweep.lane(0));
    assertThat(first.shareWith(second)).isTrue();
    sweep.lane(9).copy(sweep.lane(0));
    second.backtrack(sweep.lane(9));
    List<Grid> one = search(0, first);
    assertThat(one).hasSize(1);
    assertThat(search(9, second)).hasSize(1).isNotEqualTo(one);
  }
}
