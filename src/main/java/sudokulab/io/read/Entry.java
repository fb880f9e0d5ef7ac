package sudokulab.io.read;

import java.util.Optional;
import sudokulab.grid.Puzzle;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.solver.Verdict;

/** One record of the input: a puzzle, or something that should have been one. */
public sealed interface Entry {
  /** The advice for a puzzle with rules in words that turns out not to be unique. */
  String UNREAD_PROSE = "the text that comes with it was not read, and may add or change a rule";

  /** Returns where the record starts. */
  Origin origin();

  /**
   * A puzzle as it was read.
   *
   * @param symbols how the input writes digits, and so how answers are written
   * @param boxAssumed whether the shape of the boxes is a default that the input did not confirm
   * @param field the name of the field that holds it, or ""
   * @param note what the user should know about how it was read, or ""
   * @param prose whether it comes with rules in words, which no program can read
   * @param title what its record calls it, or ""
   */
  record Good(
      Origin origin,
      Puzzle puzzle,
      Symbols symbols,
      boolean boxAssumed,
      String field,
      String note,
      boolean prose,
      String title)
      implements Entry {
    /** Makes a record with nothing beside its puzzle. */
    public Good(Origin origin, Puzzle puzzle, Symbols symbols, boolean boxAssumed) {
      this(origin, puzzle, symbols, boxAssumed, "", "", false, "");
    }

    /** Returns advice to go with a verdict, if the puzzle may have other rules than were read. */
    public Optional<String> hint(Verdict verdict) {
      boolean unsolvable = verdict == Verdict.NONE || verdict == Verdict.INVALID;
      if (prose && (unsolvable || verdict == Verdict.MULTIPLE)) {
        return Optional.of(UNREAD_PROSE);
      }
      return unsolvable ? boxHint() : Optional.empty();
    }

    /** Returns a message about this puzzle with the note after it. Either may be empty. */
    public String noted(String message) {
      return message.isEmpty() || note.isEmpty() ? message + note : message + "; " + note;
    }

    /** Returns advice to go with {@code none} or {@code invalid}, if the boxes may be upright. */
    public Optional<String> boxHint() {
      int height = puzzle.rules().boxHeight();
      int width = puzzle.rules().boxWidth();
      return boxAssumed && height != width
          ? Optional.of(
              ("boxes of " + height + " rows by " + width + " columns were assumed; ")
                  + ("try --box " + width + "x" + height))
          : Optional.empty();
    }
  }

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
