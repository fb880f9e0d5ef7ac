package sudokulab.compare.stats;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The geometric mean of some times, taken one at a time. */
public final class GeometricMean {
  private double logarithms;
  private long count;
  private boolean unmeasured;

  /** Returns the {@link #nanos} of these times. */
  public static @Nullable Double of(DoubleStream nanos) {
    GeometricMean mean = new GeometricMean();
    nanos.forEach(mean::add);
    return mean.nanos();
  }

  public void add(double nanos) {
    unmeasured |= nanos < 1;
    logarithms += Math.log(nanos);
    count++;
  }

  /**
   * Returns the mean, or null if there is no time. It is also null if a time was lost in a
   * program's start-up: one zero would make the mean zero, whatever the other times are.
   */
  public @Nullable Double nanos() {
    return count == 0 || unmeasured ? null : Math.exp(logarithms / (double) count);
  }
}
