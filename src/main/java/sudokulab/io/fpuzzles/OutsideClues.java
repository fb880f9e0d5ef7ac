package sudokulab.io.fpuzzles;

import java.util.ArrayList;
import java.util.List;
import sudokulab.constraint.rule.RuleType;

/** The clues that stand outside the grid, in row or column -1 or n. */
final class OutsideClues {
  private OutsideClues() {}

  /**
   * Returns the cells that a clue looks along, from the nearest.
   *
   * @param direction that of a diagonal: UL, UR, DL or DR
   */
  static List<Integer> cellsSeen(
      EditorPuzzle grid, RuleType type, int row, int column, String direction) {
    int down = inwards(row, grid.size);
    int right = inwards(column, grid.size);
    boolean aimed = down == 0 || right == 0;
    if (type.shape() == RuleType.Shape.DIAGONAL) {
      aimed = direction.matches("[UD][LR]");
      down = direction.startsWith("D") ? 1 : -1;
      right = direction.endsWith("R") ? 1 : -1;
    }
    if (!aimed || grid.has(row, column) || !grid.has(row + down, column + right)) {
      throw new IllegalArgumentException(
          type.name()
              + ": the clue at "
              + Nodes.name(row, column)
              + " must stand beside the grid and point into it");
    }
    List<Integer> cells = new ArrayList<>();
    for (int i = 1; grid.has(row + i * down, column + i * right); i++) {
      cells.add((row + i * down) * grid.size + column + i * right);
    }
    return cells;
  }

  private static int inwards(int line, int size) {
    return (line < 0 ? 1 : 0) - (line >= size ? 1 : 0);
  }
}
