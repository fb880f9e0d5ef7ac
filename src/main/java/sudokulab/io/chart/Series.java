package sudokulab.io.chart;

import java.util.List;

/**
 * One entry of a chart's legend: a line, some marks, or both.
 *
 * @param style from 0 up for data, so that a backend looks the same in every chart; or a constant
 */
public record Series(String name, int style, List<Point> line, List<Point> marks) {
  /** The style of a thin line that helps to read the data. */
  public static final int GUIDE = -1;

  /** The style of the line at the time limit. */
  public static final int LIMIT = -2;
}
