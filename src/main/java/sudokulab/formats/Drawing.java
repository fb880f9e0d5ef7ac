package sudokulab.formats;

import java.util.Collection;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/** Draws a grid for a terminal. */
public final class Drawing {
  private Drawing() {}

  /** Draws a grid under a puzzle's rules, in lines that each end with a newline. */
  public static String draw(
      Puzzle puzzle, Grid grid, Symbols symbols, Collection<Integer> marked, boolean colour) {
    return symbols.line(grid) + "\n";
  }
}
