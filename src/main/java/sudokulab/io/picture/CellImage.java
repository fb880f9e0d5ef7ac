package sudokulab.io.picture;

import java.util.Arrays;

/** The brightness of one cell, from 0 to 255, row by row. */
final class CellImage {
  static final int SIDE = 28;

  private final float[] pixels;
  private final float paper;

  /** How far the ink in the middle is from the paper: negative for dark ink. */
  private final float ink;

  private int inkiest = (SIDE + 1) * SIDE / 2;

  CellImage(float[] pixels) {
    this.pixels = pixels;
    // The paper is the median of every other pixel, away from the cell's sides.
    float[] some = new float[11 * 11];
    for (int i = 0; i < some.length; i++) {
      some[i] = pixels[(4 + i / 11 * 2) * SIDE + 4 + i % 11 * 2];
    }
    Arrays.sort(some);
    paper = some[some.length / 2];
    float farthest = 0;
    for (int y = SIDE / 4; y < SIDE * 3 / 4; y++) {
      for (int at = y * SIDE + SIDE / 4; at < y * SIDE + SIDE * 3 / 4; at++) {
        float pair = (pixels[at] + pixels[at + 1]) / 2 - paper;
        if (Math.abs(pair) > Math.abs(farthest)) {
          farthest = pair;
          inkiest = at;
        }
      }
    }
    ink = farthest;
  }

  /** Returns the pixel in the middle that stands out the most. */
  int inkiest() {
    return inkiest;
  }

  boolean hasDarkInk() {
    return ink < 0;
  }

  float contrast() {
    return Math.abs(ink);
  }

  /**
   * Returns the pixels with paper at 0 and ink near 1, whether it is dark on light or light on
   * dark.
   *
   * @param usualContrast that of the grid's digits. Anything much fainter stays faint, so that
   *     noise and print that shows through the page do not grow into digits.
   */
  float[] normalized(float usualContrast) {
    float scale = Math.copySign(Math.max(contrast(), usualContrast / 2), ink);
    float[] normalized = new float[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      float value = (pixels[i] - paper) / scale;
      normalized[i] = value < -1 ? -1 : value > 1.5f ? 1.5f : value;
    }
    return normalized;
  }
}
