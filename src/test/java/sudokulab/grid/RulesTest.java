package sudokulab.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  @ParameterizedTest
  @CsvSource({"4,2,2", "6,2,3", "8,2,4", "9,3,3", "12,3,4", "35,5,7", "64,8,8"})
  void boxesAreAsSquareAsPossibleAndLieFlat(int size, int height, int width) {
    Rules rules = Rules.classic(size);
    assertThat(List.of(rules.boxHeight(), rules.boxWidth())).containsExactly(height, width);
    assertThat(rules.houses()).hasSize(3 * size);
  }

  @Test
  void boxesHoldTheCellsThatTheirShapeSays() {
    assertThat(Rules.classic(6).houses().get(13).cells()).containsExactly(3, 4, 5, 9, 10, 11);
    assertThat(Rules.boxes(3, 2).houses().get(13).cells()).containsExactly(2, 3, 8, 9, 14, 15);
  }

  @ParameterizedTest
  @ValueSource(ints = {-4, 0, 3, 7, 65})
  void refusesSizesThatHaveNoBoxesOrAreOutOfRange(int size) {
    assertThatThrownBy(() -> Rules.classic(size)).hasMessageContaining("size " + size);
  }

  @Test
  void windowsStartAtRowsAndColumnsTwoAndSix() {
    List<House> windows = Rules.classic(9).withWindows().withDiagonals().windows();
    assertThat(Rules.classic(9).withDiagonals().windows()).isEmpty();
    assertThat(windows)
        .map(house -> Grid.empty(9).cellName(house.cell(0)))
        .containsExactly("r2c2", "r2c6", "r6c2", "r6c6");
    assertThatThrownBy(() -> Rules.classic(6).withWindows()).hasMessageContaining("square size");
  }

  @Test
  void namesTheRegionOrCellThatMakesRulesImpossible() {
    assertThatThrownBy(() -> Rules.jigsaw(List.of("AAAAABBBCCCCDDDD".split(""))))
        .hasMessage("region A has 5 cells, expected 4");
    List<Cage> overlapping = List.of(new Cage(3, List.of(0, 1)), new Cage(3, List.of(1, 2)));
    assertThatThrownBy(() -> Rules.classic(4).withCages(overlapping))
        .hasMessage("r1c2 is in two cages: 1 and 2");
    assertThatThrownBy(() -> Rules.classic(4).withCages(List.of(new Cage(3, List.of(16)))))
        .hasMessageContaining("off the grid");
  }

  @Test
  void gridsRefuseDigitsBeyondTheirSize() {
    for (int digit : new int[] {-1, 5, 257}) {
      assertThatThrownBy(() -> Grid.empty(4).with(0, digit))
          .hasMessage("a digit is outside 0 to 4");
    }
  }
}
