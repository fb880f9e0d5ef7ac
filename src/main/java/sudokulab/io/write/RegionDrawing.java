package sudokulab.io.write;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/**
 * Draws walls around groups of cells of any shape. A cage's sum stands in the wall above its first
 * cell, and box lines show as dots where no wall hides them.
 *
 * <pre>
 * +7------+3--+
 * | 3   4 | 1 |
 * </pre>
 */
final class RegionDrawing {
  private static final int OUTSIDE = -1;

  private final Rules rules;
  private final int size;
  private final int width;
  private final IntFunction<String> cells;

  /** Prepares to draw cells whose text is {@code width} columns wide. */
  RegionDrawing(Rules rules, int width, IntFunction<String> cells) {
    this.rules = rules;
    this.size = rules.size();
    this.width = width;
    this.cells = cells;
  }

  String regions() {
    int[] groups = new int[rules.cellCount()];
    Arrays.setAll(groups, rules::region);
    return draw(groups, Map.of());
  }

  String cages() {
    int[] groups = new int[rules.cellCount()];
    Map<Integer, String> sums = new HashMap<>();
    for (Cage cage : rules.cages()) {
      sums.put(Collections.min(cage.cells()), Integer.toString(cage.sum()));
      for (int cell : cage.cells()) {
        groups[cell] = sums.size();
      }
    }
    return draw(groups, sums);
  }

  private String draw(int[] groups, Map<Integer, String> sums) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row <= size; row++) {
      for (int column = 0; column < size; column++) {
        boolean wall = group(groups, row - 1, column) != group(groups, row, column);
        String line = wall ? "-" : isBoxLine(row, rules.boxHeight()) ? "." : " ";
        String sum = sums.getOrDefault(row * size + column, "");
        text.append(corner(groups, row, column)).append(sum);
        text.append(line.repeat(Math.max(0, width - sum.length())));
      }
      text.append(corner(groups, row, size)).append('\n');
      text.append(row < size ? cellRow(groups, row) : "");
    }
    return text.toString();
  }

  private String cellRow(int[] groups, int row) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < size; column++) {
      boolean wall = group(groups, row, column - 1) != group(groups, row, column);
      text.append(wall ? '|' : isBoxLine(column, rules.boxWidth()) ? ':' : ' ');
      text.append(cells.apply(row * size + column));
    }
    return text + "|\n";
  }

  /** Returns what stands at the top left corner of a cell. */
  private char corner(int[] groups, int row, int column) {
    int northWest = group(groups, row - 1, column - 1);
    int northEast = group(groups, row - 1, column);
    int southWest = group(groups, row, column - 1);
    int southEast = group(groups, row, column);
    boolean vertical = northWest != northEast || southWest != southEast;
    boolean horizontal = northWest != southWest || northEast != southEast;
    if (vertical) {
      return horizontal ? '+' : '|';
    }
    if (horizontal) {
      return '-';
    }
    return isBoxLine(column, rules.boxWidth())
        ? ':'
        : isBoxLine(row, rules.boxHeight()) ? '.' : ' ';
  }

  private static boolean isBoxLine(int position, int boxSide) {
    return boxSide > 0 && position % boxSide == 0;
  }

  private int group(int[] groups, int row, int column) {
    return Math.min(row, column) < 0 || Math.max(row, column) >= size
        ? OUTSIDE
        : groups[row * size + column];
  }
}
