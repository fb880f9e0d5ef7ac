package sudokulab.io.read.role;

import sudokulab.grid.Grid;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;

/** What a file offers as the answer to a puzzle. */
public sealed interface Answer {
  /** Returns where the answer starts. */
  Origin origin();

  /** A grid, which may be wrong or incomplete. */
  record Filled(Origin origin, Grid grid, Symbols symbols) implements Answer {}

  /**
   * A place that holds no grid.
   *
   * @param verdict the word that stands there instead, such as {@code none}, or else ""
   */
  record Absent(Origin origin, String verdict) implements Answer {}

  /** Something that should have been a grid. */
  record Unreadable(Origin origin, String problem) implements Answer {}
}
