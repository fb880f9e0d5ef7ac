package sudokulab.io.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Grid;

/** Finds a player's entries in an app that shades the cells of the givens. */
final class Shading {
  /** A smaller difference of brightness is no shade. */
  private static final double FAINTEST = 12;

  private static final int SAMPLES = 15;

  private Shading() {}

  /** Returns the digits on plain cells, or none if the shade is not what marks the givens. */
  static List<Integer> entries(GridView view, Grid grid) {
    List<Integer> digits = IntStream.range(0, 81).filter(c -> grid.digit(c) != 0).boxed().toList();
    long dark = digits.stream().filter(cell -> view.cell(cell, Crop.WHOLE).hasDarkInk()).count();
    // A shade is nearer to the ink: darker in a light app, and lighter in a dark app.
    int sign = 2 * dark > digits.size() ? -1 : 1;
    int[] shades = IntStream.range(0, 81).map(cell -> sign * paper(view, cell)).toArray();
    // A puzzle has at least 17 givens, and more than 17 other cells.
    int[] sorted = Arrays.stream(shades).sorted().toArray();
    double middle = (sorted[16] + sorted[64]) / 2.0;
    double depth = sorted[64] - sorted[16];
    long halfShaded = Arrays.stream(shades).filter(s -> Math.abs(s - middle) < depth / 6).count();
    List<Integer> shaded = IntStream.range(0, 81).filter(c -> shades[c] > middle).boxed().toList();
    // One blank cell may be the cursor.
    boolean onBlanks = shaded.stream().filter(cell -> grid.digit(cell) == 0).count() > 1;
    if (depth < FAINTEST || halfShaded > 4 || onBlanks || fillsABox(shaded)) {
      return List.of();
    }
    return digits.stream().filter(cell -> !shaded.contains(cell)).toList();
  }

  /**
   * Returns the median of a cell's brightest colour channel. A shade changes that channel, but a
   * yellow or blue highlight hardly does.
   */
  private static int paper(GridView view, int cell) {
    int[] samples = new int[SAMPLES * SAMPLES];
    for (int i = 0; i < samples.length; i++) {
      int row = i / SAMPLES;
      int rgb = view.colour(cell, 0.15 + 0.05 * (i % SAMPLES), 0.15 + 0.05 * row);
      samples[i] = Math.max(rgb >> 16 & 0xff, Math.max(rgb >> 8 & 0xff, rgb & 0xff));
    }
    Arrays.sort(samples);
    return samples[samples.length / 2];
  }

  /** Highlights, shadows and decoration cover whole boxes. Givens do not. */
  private static boolean fillsABox(List<Integer> cells) {
    int[] counts = new int[9];
    cells.forEach(cell -> counts[cell / 27 * 3 + cell % 9 / 3]++);
    return Arrays.stream(counts).anyMatch(count -> count == 9);
  }
}
