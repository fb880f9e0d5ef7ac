package sudokulab.io.picture;

import boofcv.alg.filter.binary.BinaryImageOps;
import boofcv.alg.filter.binary.Contour;
import boofcv.alg.filter.blur.BlurImageOps;
import boofcv.struct.ConnectRule;
import boofcv.struct.image.GrayF32;
import boofcv.struct.image.GrayU8;
import georegression.struct.point.Point2D_I32;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A patch of ink that may be a digit, or a hole in the ink that may be a cell. Either kind marks
 * the middle of a cell, so a grid is found without its lines, or without its digits.
 *
 * @param size the greatest width, in the picture's pixels
 * @param contrast the range of brightness in it
 */
record Blob(Point centre, double size, float contrast, boolean hole) {
  private static final int NEIGHBOURHOOD = 9;
  private static final int SMALLEST = 7;
  private static final float NOISE = 2;
  private static final float FAINTEST_DIGIT = 14;

  /** Bounds the work on a picture of gravel or halftone. The largest blobs are kept. */
  private static final int MOST = 2500;

  /**
   * Finds the blobs that stand apart from others, as letters in a word do not.
   *
   * @param spacing the picture's pixels for each one of the image
   * @param sign -1 for dark ink and 1 for light
   * @param strictness how far ink must stand out, in units of the contrast around it
   */
  static List<Blob> find(GrayF32 image, double spacing, int sign, float strictness) {
    List<Blob> blobs = new ArrayList<>();
    GrayU8 ink = ink(image, sign, strictness);
    for (Contour contour : BinaryImageOps.contour(ink, ConnectRule.EIGHT, null)) {
      blobs.add(of(contour.external, image, spacing, false));
      for (List<Point2D_I32> hole : contour.internal) {
        blobs.add(of(hole, image, spacing, true));
      }
    }
    double largest = Math.min(image.width, image.height) * spacing / 2.5;
    blobs.removeIf(blob -> blob.size < SMALLEST * spacing || blob.size > largest);
    blobs.removeIf(blob -> !blob.hole && blob.contrast < FAINTEST_DIGIT);
    blobs.sort((a, b) -> Double.compare(b.size, a.size));
    List<Blob> kept = blobs.subList(0, Math.min(MOST, blobs.size()));
    return kept.stream().filter(blob -> blob.standsApart(kept)).toList();
  }

  private static GrayU8 ink(GrayF32 image, int sign, float strictness) {
    GrayF32 mean = BlurImageOps.mean(image, null, NEIGHBOURHOOD, null, null);
    GrayF32 deviation = image.createSameShape();
    for (int i = 0; i < image.data.length; i++) {
      deviation.data[i] = Math.abs(image.data[i] - mean.data[i]);
    }
    GrayF32 contrast = BlurImageOps.mean(deviation, null, NEIGHBOURHOOD, null, null);
    GrayU8 ink = new GrayU8(image.width, image.height);
    for (int i = 0; i < image.data.length; i++) {
      boolean inked = sign * (image.data[i] - mean.data[i]) > NOISE + strictness * contrast.data[i];
      ink.data[i] = (byte) (inked ? 1 : 0);
    }
    return ink;
  }

  /** Measures an outline across, down and along both diagonals, so that a turn matters little. */
  private static Blob of(List<Point2D_I32> outline, GrayF32 image, double spacing, boolean hole) {
    int[] low = new int[4];
    int[] high = new int[4];
    Arrays.fill(low, Integer.MAX_VALUE);
    Arrays.fill(high, Integer.MIN_VALUE);
    for (Point2D_I32 point : outline) {
      int[] along = {point.x, point.y, point.x + point.y, point.x - point.y};
      for (int axis = 0; axis < 4; axis++) {
        low[axis] = Math.min(low[axis], along[axis]);
        high[axis] = Math.max(high[axis], along[axis]);
      }
    }
    double upright = Math.max(high[0] - low[0], high[1] - low[1]);
    double slanted = Math.max(high[2] - low[2], high[3] - low[3]) / Math.sqrt(2);
    Point centre =
        new Point((low[0] + high[0] + 1) * spacing / 2, (low[1] + high[1] + 1) * spacing / 2);
    float contrast = hole ? 1 : contrast(image, low[0], high[0], low[1], high[1]);
    return new Blob(centre, (Math.max(upright, slanted) + 1) * spacing, contrast, hole);
  }

  private static float contrast(GrayF32 image, int left, int right, int top, int bottom) {
    float darkest = 255;
    float lightest = 0;
    int step = 1 + (bottom - top) / 8;
    for (int y = top; y <= bottom; y += step) {
      for (int x = Math.max(0, left - 1); x <= Math.min(image.width - 1, right + 1); x++) {
        float pixel = image.unsafe_get(x, y);
        darkest = pixel < darkest ? pixel : darkest;
        lightest = pixel > lightest ? pixel : lightest;
      }
    }
    return lightest - darkest;
  }

  private boolean standsApart(List<Blob> others) {
    double room = size * (hole ? 0.55 : 0.95);
    for (Blob other : others) {
      if (Math.abs(other.centre.x() - centre.x()) < room && resembles(other)) {
        double distance = centre.distance(other.centre);
        if (distance > 0 && distance < room) {
          return false;
        }
      }
    }
    return true;
  }

  boolean resembles(Blob other) {
    return hole == other.hole
        && near(size, other.size, 1.45)
        && near(contrast, other.contrast, 2.6);
  }

  private static boolean near(double a, double b, double factor) {
    return a < b * factor && b < a * factor;
  }

  /** Tells whether a blob is as far away as one in the next cell would be. */
  boolean mayAdjoin(Blob other) {
    double distance = centre.distance(other.centre);
    return distance > 0 && distance < size * (hole ? 1.3 : 5) && resembles(other);
  }
}
