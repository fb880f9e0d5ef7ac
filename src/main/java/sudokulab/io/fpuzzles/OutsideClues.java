package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import sudokulab.constraint.rule.RuleType;

/** The clues that stand outside the grid, in row or column 0 or n + 1. */
final class OutsideClues {
  private OutsideClues() {}

  /** Returns the cells that a clue looks along, from the nearest. */
  static List<Integer> cellsSeen(FpuzzlesGrid grid, RuleType type, JsonNode clue) {
    int[] at = FpuzzlesGrid.position(clue.path("cell"), type.name());
    int down = inwards(at[0], grid.size());
    int right = inwards(at[1], grid.size());
    boolean aimed = down == 0 || right == 0;
    if (type.shape() == RuleType.Shape.DIAGONAL) {
      String direction = clue.path("direction").asText();
      aimed = direction.matches("[UD][LR]");
      down = direction.startsWith("D") ? 1 : -1;
      right = direction.endsWith("R") ? 1 : -1;
    }
    if (!aimed || grid.has(at[0], at[1]) || !grid.has(at[0] + down, at[1] + right)) {
      throw new IllegalArgumentException(
          type.name()
              + ": the clue at "
              + clue.path("cell").asText()
              + " must stand beside the grid and point into it");
    }
    List<Integer> cells = new ArrayList<>();
    for (int i = 1; grid.has(at[0] + i * down, at[1] + i * right); i++) {
      cells.add((at[0] + i * down) * grid.size() + at[1] + i * right);
    }
    return cells;
  }

  private static int inwards(int line, int size) {
    return (line < 0 ? 1 : 0) - (line >= size ? 1 : 0);
  }
}
