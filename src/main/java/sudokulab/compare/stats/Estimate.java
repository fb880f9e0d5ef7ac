package sudokulab.compare.stats;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A figure with its 95% confidence interval. A single run gives no interval.
 *
 * @param value the figure over all runs
 */
public record Estimate(double value, @Nullable Interval interval) {
  /** The bounds of a confidence interval. */
  public record Interval(double low, double high) {}

  /** Returns the mean of one value from each run, with Student's interval. */
  static Estimate mean(double[] runs) {
    double mean = average(runs);
    if (runs.length < 2) {
      return new Estimate(mean, null);
    }
    double margin = margin(runs);
    return new Estimate(mean, new Interval(Math.max(0, mean - margin), mean + margin));
  }

  /**
   * Returns the ratio of two means. The runs are paired, as they share their time and their
   * puzzles. (For runs from different journals the pairing is arbitrary, and only widens the
   * interval.) The interval is taken on logarithms, where a ratio and its inverse are alike.
   */
  static Estimate ratio(double[] runs, double[] reference) {
    double ratio = average(runs) / average(reference);
    if (runs.length < 2 || runs.length != reference.length) {
      return new Estimate(ratio, null);
    }
    double[] logarithms = new double[runs.length];
    Arrays.setAll(logarithms, i -> Math.log(Math.max(1, runs[i]) / Math.max(1, reference[i])));
    double factor = Math.exp(margin(logarithms));
    return new Estimate(ratio, new Interval(ratio / factor, ratio * factor));
  }

  /** Returns whether the runs are so far apart that the interval reaches twice the figure. */
  public boolean isVague() {
    return interval != null && value > 0 && interval.high() >= 2 * value;
  }

  /** Returns whether there is an interval, and it holds this number. */
  public boolean allows(double number) {
    return interval != null && interval.low() <= number && number <= interval.high();
  }

  private static double average(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double margin(double[] values) {
    int count = values.length;
    double mean = average(values);
    double variance = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (count - 1);
    return TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
        * Math.sqrt(variance / count);
  }
}
