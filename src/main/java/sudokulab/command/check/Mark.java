package sudokulab.command.check;

import java.util.Locale;
import sudokulab.grid.Violation;

/** What became of a record's answer. All but the first five are ways of being wrong. */
enum Mark {
  /** No answer was asked for, or it could not be judged. */
  UNCHECKED,
  RIGHT,
  /** Its place holds no grid, and no claim that there is no solution. */
  MISSING,
  UNREADABLE,
  /** The file of answers had ended. */
  UNPAIRED,
  CHANGES_GIVEN,
  BREAKS_RULE,
  INCOMPLETE,
  WRONG_SIZE,
  /** It says that there is no solution, but there is. */
  DENIES_SOLUTION;

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  static Mark of(Violation violation) {
    return switch (violation.kind()) {
      case CHANGED_GIVEN -> CHANGES_GIVEN;
      case REPEATED_DIGIT, WRONG_SUM, BROKEN_CONSTRAINT -> BREAKS_RULE;
      case INCOMPLETE -> INCOMPLETE;
      case WRONG_SIZE -> WRONG_SIZE;
    };
  }

  boolean isWrong() {
    return compareTo(CHANGES_GIVEN) >= 0;
  }

  @Override
  public String toString() {
    return word;
  }
}
