package sudokulab.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;

class DrawingTest {
  private static final Grid GRID = Samples.grid("1234341221434321");

  private static String draw(Rules rules, Integer... marked) {
    return Drawing.draw(
        new Puzzle(rules, Grid.empty(4)), GRID, Symbols.standard(4), List.of(marked), false);
  }

  @Test
  void markedCellsStandInBrackets() {
    assertThat(draw(Rules.classic(4), 0, 1, 6))
        .startsWith("+-----+-----+\n|[1 2]| 3 4 |\n| 3 4 |[1]2 |\n");
  }

  @Test
  void diagonalsAndWindowsFrameTheirCells() {
    assertThat(draw(Rules.classic(4).withDiagonals()))
        .startsWith("rules: diagonal\n+------+------+\n|\\1\\ 2 | 3 /4/|\n");
    assertThat(draw(Rules.classic(4).withWindows())).contains("| 3 (4)|(1) 2 |");
  }

  @Test
  void wallsFollowRegionsAndCages() {
    Rules jigsaw = Rules.jigsaw(List.of("AAABACBBCCDBCDDD".split("")));
    assertThat(draw(jigsaw))
        .startsWith("rules: jigsaw\n+-----------+---+\n| 1   2   3 | 4 |\n|   +---+---+   |\n");
    Rules killer = Rules.classic(4).withCages(List.of(new Cage(5, List.of(1, 2))));
    assertThat(draw(killer)).startsWith("rules: killer\n+---+5------+---+\n| 1 | 2 : 3 | 4 |\n");
  }
}
