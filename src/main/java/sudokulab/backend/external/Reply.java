package sudokulab.backend.external;

import java.util.List;
import sudokulab.grid.Grid;

/** What a program said about one puzzle. */
sealed interface Reply {
  /** No solution. */
  Reply NONE = new NoSolution();

  /** The program says that there is no solution. */
  record NoSolution() implements Reply {}

  /** It shows a grid, right or not, and has counted so many solutions, or 0 if it did not count. */
  record Solution(Grid grid, long count) implements Reply {}

  /** It printed something that is neither a grid nor the lack of one. */
  record Unreadable(String problem) implements Reply {}

  /** Splits output at line feeds alone, as {@link Capture} counts them. */
  static List<String> lines(String output) {
    List<String> lines = List.of(output.split("\r?\n", -1));
    return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }
}
