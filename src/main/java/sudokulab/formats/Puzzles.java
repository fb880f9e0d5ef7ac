package sudokulab.formats;

import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/** Reads puzzles from text in memory. */
public final class Puzzles {
  private Puzzles() {}

  /** Returns the one puzzle in the text, or throws {@link InputException}. */
  public static Puzzle parse(String text) {
    return Puzzle.classic(
        Grid.of(text.chars().map(c -> Math.max(0, Character.digit(c, 36))).toArray()));
  }
}
