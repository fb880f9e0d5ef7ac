package sudokulab.backend.external;

import java.util.List;
import sudokulab.grid.Grid;

/** What a program said about one puzzle. */
sealed interface Reply {
  /** No solution. */
  Reply NONE = new NoSolution();

  /** The program says that there is no solution. */
  record NoSolution() implements Reply {}

  /**
   * It shows different grids as solutions, with any wrong ones first.
   *
   * @param count how many solutions it has counted, or 0 if it did not count
   * @param exact whether it says in words that there are no more
   */
  record Solution(List<Grid> grids, long count, boolean exact) implements Reply {}

  /** It says that it does not know a rule of the puzzle. */
  record Unsupported() implements Reply {}

  /** It printed something that is neither a grid nor the lack of one. */
  record Unreadable(String problem) implements Reply {}

  /** Splits output at line feeds alone, as {@link Capture} counts them. */
  static List<String> lines(String output) {
    List<String> lines = List.of(output.split("\r?\n", -1));
    return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }
}
