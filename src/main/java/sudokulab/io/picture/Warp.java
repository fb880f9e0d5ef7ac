package sudokulab.io.picture;

/**
 * A smooth map of the plane that is learnt one point at a time, by recursive least squares. It is a
 * cubic, which follows both perspective and bent paper. Its input is measured in cells.
 */
final class Warp {
  private static final int TERMS = 10;

  /** How far, in cells, a blob is from the middle of its cell. */
  private static final double NOISE = 0.06;

  private final double[] forX = new double[TERMS];
  private final double[] forY = new double[TERMS];
  private final double[][] covariance = new double[TERMS][TERMS];

  /** Starts as the identity, with these standard deviations of its shift and its two slopes. */
  Warp(double shift, double alongX, double alongY) {
    forX[1] = 1;
    forY[2] = 1;
    double[] deviations = {shift, alongX, alongY, 0.012, 0.015, 0.012, 6e-4, 6e-4, 6e-4, 6e-4};
    for (int i = 0; i < TERMS; i++) {
      covariance[i][i] = deviations[i] * deviations[i];
    }
  }

  Point apply(Point from) {
    double[] terms = terms(from);
    return new Point(dot(forX, terms), dot(forY, terms));
  }

  /** Returns the standard deviation of {@link #apply}, which grows away from the known points. */
  double uncertainty(Point from) {
    double[] terms = terms(from);
    return Math.sqrt(dot(terms, spread(terms)));
  }

  void learn(Point from, Point to) {
    double[] terms = terms(from);
    double[] spread = spread(terms);
    double variance = dot(terms, spread) + NOISE * NOISE;
    Point error = to.minus(apply(from));
    for (int i = 0; i < TERMS; i++) {
      double gain = spread[i] / variance;
      forX[i] += gain * error.x();
      forY[i] += gain * error.y();
      for (int j = 0; j < TERMS; j++) {
        covariance[i][j] -= gain * spread[j];
      }
    }
  }

  private double[] spread(double[] terms) {
    double[] spread = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      spread[i] = dot(covariance[i], terms);
    }
    return spread;
  }

  private static double[] terms(Point point) {
    double x = point.x();
    double y = point.y();
    return new double[] {1, x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y};
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < TERMS; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
