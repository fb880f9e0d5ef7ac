package sudokulab.io.report;

import java.util.List;
import sudokulab.grid.Rules;

/**
 * What a page needs to show the puzzle under the pointer, and to plot another pair of backends.
 *
 * @param labels the axis label of each backend
 * @param across the position of the backend that is on the x axis at first
 * @param up the same for the y axis
 * @param charts the puzzles of each chart in the figure
 */
public record ScatterData(
    List<String> names, List<String> labels, int across, int up, List<List<Row>> charts) {
  /**
   * One puzzle.
   *
   * @param nanos each backend's time: negative for a time-out, and 0 where there is none
   */
  public record Row(String place, Rules rules, String givens, List<Long> nanos) {}
}
