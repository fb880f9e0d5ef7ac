package sudokulab.formats;

import sudokulab.grid.Puzzle;

/** One record of the input: a puzzle, or something that should have been one. */
public sealed interface Entry {
  /** Returns where the record starts. */
  Origin origin();

  /**
   * A puzzle as it was read.
   *
   * @param symbols how the input writes digits, and so how answers are written
   * @param boxAssumed whether the shape of the boxes is a default that the input did not confirm
   */
  record Good(Origin origin, Puzzle puzzle, Symbols symbols, boolean boxAssumed) implements Entry {}

  /**
   * A record that could not be read.
   *
   * @param problem what was found and what was expected
   */
  record Bad(Origin origin, String problem) implements Entry {
    /** Returns the problem with its place in front. */
    public String message() {
      return origin + ": " + problem;
    }
  }
}
