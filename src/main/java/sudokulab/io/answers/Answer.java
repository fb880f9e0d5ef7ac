package sudokulab.io.answers;

import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;

/** What a file offers as the answer to a puzzle. */
public sealed interface Answer {
  /** Returns where the answer starts. */
  Origin origin();

  default @Nullable Grid grid() {
    return null;
  }

  default boolean solves(Puzzle puzzle) {
    return this instanceof Filled filled && Verifier.check(puzzle, filled.grid).isEmpty();
  }

  /** A grid, which may be wrong or incomplete. */
  record Filled(Origin origin, Grid grid, Symbols symbols) implements Answer {}

  /** A place that holds no grid, but a verdict such as {@code none}, or else "". */
  record Absent(Origin origin, String verdict) implements Answer {}

  /** Something that should have been a grid. */
  record Unreadable(Origin origin, String problem) implements Answer {}
}
