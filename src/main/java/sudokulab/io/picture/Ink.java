package sudokulab.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The colours of one digit and of the paper behind it, which tell givens from a player's entries.
 */
final class Ink {
  private static final int SAMPLES = 24;

  /** Colours this close, as points in the RGB cube, count as one. */
  private static final double ALIKE = 38;

  final int cell;
  private final double[] stroke;
  private final double[] paper;

  Ink(GridView view, int cell) {
    this.cell = cell;
    // Each sample is its brightness and then its colour, so that sorting needs no boxing.
    long[] samples = new long[SAMPLES * SAMPLES];
    for (int i = 0; i < samples.length; i++) {
      int row = i / SAMPLES;
      double across = 0.22 + 0.56 * (i % SAMPLES) / SAMPLES;
      int rgb = view.colour(cell, across, 0.2 + 0.6 * row / SAMPLES) & 0xffffff;
      samples[i] = ((long) Picture.brightness(rgb) << 24) | rgb;
    }
    Arrays.sort(samples);
    boolean dark = view.cell(cell, Crop.WHOLE).hasDarkInk();
    int few = samples.length / 40;
    stroke = mean(samples, dark ? 0 : samples.length - few, few);
    paper = mean(samples, samples.length * (dark ? 7 : 2) / 10, samples.length / 10);
  }

  private static double[] mean(long[] samples, int from, int count) {
    double[] mean = new double[3];
    for (int i = from; i < from + count; i++) {
      for (int channel = 0; channel < 3; channel++) {
        mean[channel] += (double) (samples[i] >> (8 * channel) & 0xff) / count;
      }
    }
    return mean;
  }

  /**
   * Groups digits by ink, the largest group first. Two are in one group if a chain of like inks
   * joins them, so that light which fades across a page splits nothing.
   */
  static List<List<Ink>> groups(GridView view, int[] digits) {
    List<List<Ink>> groups = new ArrayList<>();
    for (int cell = 0; cell < digits.length; cell++) {
      if (digits[cell] != 0) {
        Ink ink = new Ink(view, cell);
        List<Ink> joined = new ArrayList<>(List.of(ink));
        groups.removeIf(group -> group.stream().anyMatch(ink::resembles) && joined.addAll(group));
        groups.add(joined);
      }
    }
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    return groups;
  }

  /** A highlight changes the paper alone, and a shadow changes ink and paper in proportion. */
  private boolean resembles(Ink other) {
    double[] relit = new double[3];
    double light = (Arrays.stream(paper).sum() + 1) / (Arrays.stream(other.paper).sum() + 1);
    Arrays.setAll(relit, channel -> other.stroke[channel] * light);
    // A thin stroke takes on some of its paper's colour.
    double allowed = ALIKE + distance(paper, other.paper) / 10;
    return distance(stroke, other.stroke) < allowed || distance(stroke, relit) < ALIKE * 0.7;
  }

  boolean plainlyDiffers(Ink other) {
    return distance(stroke, other.stroke) > 1.3 * ALIKE;
  }

  boolean sharesPaper(Ink other) {
    return distance(paper, other.paper) < ALIKE;
  }

  /** Returns how far the ink stands out, less its tint. Givens are the plainest digits. */
  double plainness() {
    var channels = Arrays.stream(stroke).summaryStatistics();
    return distance(stroke, paper) - (channels.getMax() - channels.getMin());
  }

  private static double distance(double[] a, double[] b) {
    return Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2]));
  }
}
