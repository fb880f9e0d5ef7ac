package sudokulab.backend.mrv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;

class RelaxationTest {
  @Test
  void seesThatFiveCellsOfARowCannotShareFourDigits() {
    List<Constraint> marks =
        IntStream.of(0, 1, 3, 4, 6).mapToObj(cell -> marks(cell, List.of(1, 2, 3, 4))).toList();
    Model model = new Model(Rules.classic(9).withConstraints(marks), Sums.TUNED, TimeCheck.NONE);
    Board board = new Board(model, Grid.empty(9));
    assertThat(board.propagate()).isTrue();
    Relaxation relaxation = new Relaxation(board, model.geometry);
    assertThat(IntStream.range(0, 5).allMatch(round -> relaxation.narrow())).isFalse();
  }

  /** Sixty calls raise the prices until they overflow, which must not matter. */
  @Property(seed = "8", tries = 15)
  void neverStrikesADigitOfASolution(@ForAll long seed) {
    Random random = new Random(seed);
    Grid full = Samples.solution(6, random);
    List<Constraint> marks = new ArrayList<>();
    for (int cell = 0; cell < full.cellCount(); cell++) {
      IntStream digits = IntStream.concat(IntStream.of(full.digit(cell)), random.ints(4, 1, 7));
      marks.add(marks(cell, digits.distinct().boxed().toList()));
    }
    Model model = new Model(Rules.classic(6).withConstraints(marks), Sums.TUNED, TimeCheck.NONE);
    Board board = new Board(model, Grid.empty(6));
    assertThat(board.propagate()).isTrue();
    Relaxation relaxation = new Relaxation(board, model.geometry);
    assertThat(IntStream.range(0, 60).allMatch(round -> relaxation.narrow())).isTrue();
    for (int cell = 0; cell < full.cellCount(); cell++) {
      assertThat(board.digits(cell) >> (full.digit(cell) - 1) & 1).isOne();
    }
  }

  private static Constraint marks(int cell, List<Integer> digits) {
    return new Constraint("candidates", List.of(cell), digits);
  }
}
