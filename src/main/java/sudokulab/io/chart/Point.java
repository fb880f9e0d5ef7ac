package sudokulab.io.chart;

/**
 * A point of a chart, in the units of its axes.
 *
 * @param timedOut whether time ran out, so that the point is only a lower bound. It is drawn
 *     hollow.
 */
public record Point(double x, double y, boolean timedOut) {
  /** Makes a point that is no time-out. */
  public Point(double x, double y) {
    this(x, y, false);
  }
}
