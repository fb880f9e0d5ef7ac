package sudokulab.trace;

import java.util.Arrays;
import java.util.stream.Collectors;
import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.io.Symbols;

/**
 * One thing that a search did.
 *
 * @param cell the cell concerned, or {@link #NONE}
 * @param digits the digit placed, missed or taken back, or the digits ruled out, as a set
 * @param house the house concerned, or {@link #NONE}
 * @param depth the number of guesses in force after the step
 */
record TraceStep(Kind kind, int cell, long digits, int house, int depth) {
  static final int NONE = Tracer.NO_CELL;

  /** What happened, and the action that replays it. */
  enum Kind {
    GUESS("guess"),
    NAKED_SINGLE("forced"),
    HIDDEN_SINGLE("forced"),
    PROPAGATED("forced"),
    RULED_OUT("prune"),
    NO_CANDIDATE("dead-end"),
    NO_PLACE("dead-end"),
    CONTRADICTION("dead-end"),
    BACKTRACK("backtrack"),
    SOLUTION("solution");

    final String action;

    Kind(String action) {
      this.action = action;
    }
  }

  /** Explains the step in the puzzle's own symbols. */
  String sentence(Puzzle puzzle, Symbols symbols) {
    String where = cell == NONE ? "" : puzzle.givens().cellName(cell);
    String within = house == NONE ? "" : puzzle.rules().houses().get(house).name();
    String what =
        Arrays.stream(Candidates.digits(digits))
            .mapToObj(symbols::symbol)
            .collect(Collectors.joining(", "));
    return switch (kind) {
      case GUESS -> "Guess " + what + " in " + where + ".";
      case NAKED_SINGLE -> where + " must be " + what + ", its only candidate.";
      case HIDDEN_SINGLE ->
          where + " must be " + what + ", which has no other place in " + within + ".";
      case PROPAGATED -> "Propagation leaves only " + what + " in " + where + ".";
      case RULED_OUT -> "Propagation rules out " + what + " in " + where + ".";
      case NO_CANDIDATE -> "Dead end: " + where + " has no candidate left.";
      case NO_PLACE -> "Dead end: " + within + " has no place for " + what + ".";
      case CONTRADICTION ->
          "Dead end: the constraints cannot all hold" + (cell == NONE ? "." : " at " + where + ".");
      case BACKTRACK ->
          "Backtrack: take back the guess of "
              + what
              + " in "
              + where
              + ", and everything after it.";
      case SOLUTION -> "Solution: every cell is filled and every rule holds.";
    };
  }
}
