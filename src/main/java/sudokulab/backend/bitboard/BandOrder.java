package sudokulab.backend.bitboard;

import sudokulab.grid.Grid;

/**
 * The order in which {@link BandCounter} fills the bands. It goes from the most givens to the
 * fewest, since the last band is the one that the cache saves most often.
 *
 * @param transposed whether stacks take the place of bands, because one of them is emptier
 */
record BandOrder(int first, int second, int third, boolean transposed) {
  static BandOrder of(Grid givens) {
    int[] inBand = new int[3];
    int[] inStack = new int[3];
    for (int cell = 0; cell < 81; cell++) {
      int given = Integer.signum(givens.digit(cell));
      inBand[cell / 27] += given;
      inStack[cell % 9 / 3] += given;
    }
    boolean transposed = spread(inStack) > spread(inBand);
    int[] counts = transposed ? inStack : inBand;
    int most = 0;
    int fewest = 2;
    for (int band = 0; band < 3; band++) {
      most = counts[band] > counts[most] ? band : most;
      fewest = counts[band] < counts[fewest] ? band : fewest;
    }
    return new BandOrder(most, 3 - most - fewest, fewest, transposed);
  }

  private static int spread(int[] counts) {
    return Math.max(counts[0], Math.max(counts[1], counts[2]))
        - Math.min(counts[0], Math.min(counts[1], counts[2]));
  }

  /** Turns a grid into the counter's orientation, or back. */
  Grid turn(Grid grid) {
    if (!transposed) {
      return grid;
    }
    byte[] digits = new byte[81];
    for (int cell = 0; cell < 81; cell++) {
      digits[cell] = (byte) grid.digit(cell % 9 * 9 + cell / 9);
    }
    return Grid.of(digits);
  }
}
