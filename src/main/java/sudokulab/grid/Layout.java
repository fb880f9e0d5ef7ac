package sudokulab.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * What the houses of a set of rules are made from.
 *
 * @param boxHeight rows in a box, or 0 in a jigsaw
 * @param regions each cell's box or jigsaw region, numbered from 0 in order of first appearance
 */
record Layout(int size, int boxHeight, List<Integer> regions, boolean diagonals, boolean windows) {
  static Layout boxes(int height, int width) {
    int size = height * width;
    List<Integer> regions = new ArrayList<>();
    for (int cell = 0; cell < size * size; cell++) {
      regions.add(cell / size / height * height + cell % size / width);
    }
    return new Layout(size, height, List.copyOf(regions), false, false);
  }

  List<House> houses() {
    int[][] rows = new int[size][size];
    int[][] columns = new int[size][size];
    int[][] boxes = new int[size][size];
    int[][] corners = new int[2][size];
    int[] filled = new int[size];
    for (int cell = 0; cell < size * size; cell++) {
      rows[cell / size][cell % size] = cell;
      columns[cell % size][cell / size] = cell;
      int box = regions.get(cell);
      boxes[box][filled[box]++] = cell;
    }
    for (int row = 0; row < size; row++) {
      corners[0][row] = rows[row][row];
      corners[1][row] = rows[row][size - 1 - row];
    }
    List<House> houses = new ArrayList<>();
    add(houses, "row", rows);
    add(houses, "column", columns);
    add(houses, boxHeight == 0 ? "region" : "box", boxes);
    if (diagonals) {
      add(houses, "diagonal", corners);
    }
    if (windows) {
      add(houses, "window", windowCells());
    }
    return List.copyOf(houses);
  }

  /** Windows are box-sized squares, one cell from the edge and from each other. */
  private int[][] windowCells() {
    int side = (int) Math.sqrt(size);
    int across = side - 1;
    int[][] cells = new int[across * across][size];
    for (int window = 0; window < cells.length; window++) {
      int top = 1 + window / across * (side + 1);
      int left = 1 + window % across * (side + 1);
      for (int i = 0; i < size; i++) {
        cells[window][i] = (top + i / side) * size + left + i % side;
      }
    }
    return cells;
  }

  private static void add(List<House> houses, String kind, int[][] cells) {
    for (int i = 0; i < cells.length; i++) {
      houses.add(new House(kind + " " + (i + 1), cells[i]));
    }
  }
}
