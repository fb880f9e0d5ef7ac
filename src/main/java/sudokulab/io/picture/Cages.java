package sudokulab.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Grid;

/** Tells whether a grid has cages, by their dashed outlines or by their sums. It reads neither. */
final class Cages {
  /** The distance between samples, in cells. */
  private static final double STEP = 0.02;

  /** In samples: how far from a dash the paper is plain, and the longest dash or gap. */
  private static final int THIN = 3;

  private static final int LONGEST_DASH = 9;

  /** A smaller change of brightness may be noise. */
  private static final double FAINTEST = 4;

  /** So many dashed sides, or so many sums, are not there by chance. */
  private static final int ENOUGH = 8;

  private Cages() {}

  /** Looks along the cells' sides. The view may be shifted against the grid. */
  static boolean hasOutlines(GridView view) {
    int sides = 0;
    for (GridView turned : List.of(view, view.turned(1))) {
      for (int cell = 9; cell < 81; cell++) {
        sides += hasDashesBesideALine(patch(turned, cell, new Point(0.2, -0.56), 31, 57)) ? 1 : 0;
      }
    }
    return sides >= ENOUGH;
  }

  /** Dashes with no line beside them are only a dashed line of the grid. */
  private static boolean hasDashesBesideALine(double[][] rows) {
    double[] means = Arrays.stream(rows).mapToDouble(Cages::mean).toArray();
    double[] spreads = Arrays.stream(rows).mapToDouble(Cages::spread).toArray();
    List<Integer> dashed = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    for (int y = THIN; y < rows.length - THIN; y++) {
      double above = means[y] - means[y - 2];
      double below = means[y] - means[y + 2];
      double strength = Math.min(Math.abs(above), Math.abs(below));
      boolean thin = spreads[y] > FAINTEST + 3 * Math.max(spreads[y - THIN], spreads[y + THIN]);
      // A jagged solid line changes along the row too, but less than it does across the row.
      boolean gaps = spreads[y] > Math.max(strength / 3, Math.abs(means[y + 1] - means[y - 1]));
      if (thin && gaps && longestRun(rows[y]) <= LONGEST_DASH) {
        dashed.add(y);
        lines.add(y);
      } else if (above * below > 0 && strength > FAINTEST + 2 * spreads[y]) {
        lines.add(y);
      }
    }
    return dashed.stream()
        .flatMap(y -> lines.stream().map(other -> Math.abs(other - y)))
        .anyMatch(distance -> distance >= THIN && distance * STEP < 0.25);
  }

  /**
   * Looks for marks in the top left corners of an upright grid. Only cells with a digit count, as
   * the others may have pencil marks.
   */
  static boolean hasSums(GridView view, Grid grid) {
    int[] marked = new int[4];
    for (int cell : IntStream.range(0, 81).filter(cell -> grid.digit(cell) != 0).toArray()) {
      double[] corners = new double[4];
      Arrays.setAll(corners, corner -> detail(view, cell, corner));
      double second = Arrays.stream(corners).sorted().toArray()[2];
      for (int corner = 0; corner < 4; corner++) {
        marked[corner] += corners[corner] > FAINTEST + 2 * second ? 1 : 0;
      }
    }
    return marked[0] >= ENOUGH + 2 * (marked[1] + marked[2] + marked[3]);
  }

  /** Returns how much ink a corner has, apart from lines that run across it or down it. */
  private static double detail(GridView view, int cell, int corner) {
    Point topLeft = new Point(corner % 2 == 0 ? 0.06 : 0.72, corner < 2 ? 0.06 : 0.72);
    double[][] rows = patch(view, cell, topLeft, 12, 12);
    for (int x = 0; x < rows.length; x++) {
      int column = x;
      double mean = Arrays.stream(rows).mapToDouble(row -> row[column]).sum() / rows.length;
      Arrays.stream(rows).forEach(row -> row[column] -= mean);
    }
    return Arrays.stream(rows).mapToDouble(Cages::spread).sum() / rows.length;
  }

  private static double[][] patch(GridView view, int cell, Point topLeft, int width, int height) {
    double spacing = STEP * view.pitch();
    double[][] rows = new double[height][width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        rows[y][x] = view.brightness(cell, topLeft.x() + x * STEP, topLeft.y() + y * STEP, spacing);
      }
    }
    return rows;
  }

  /** Returns the most samples in a row that are all darker, or all lighter, than the mean. */
  private static int longestRun(double[] row) {
    double mean = mean(row);
    int longest = 1;
    int run = 1;
    for (int x = 1; x < row.length; x++) {
      run = (row[x - 1] < mean) == (row[x] < mean) ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private static double mean(double[] row) {
    double sum = 0;
    for (double value : row) {
      sum += value;
    }
    return sum / row.length;
  }

  /** Returns the mean distance from the mean. */
  private static double spread(double[] row) {
    double mean = mean(row);
    double sum = 0;
    for (double value : row) {
      sum += Math.abs(value - mean);
    }
    return sum / row.length;
  }
}
