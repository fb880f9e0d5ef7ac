package sudokulab.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The evidence that a grid breaks a rule: a sentence, and the cells to look at. */
public final class Violation {
  /** The ways in which a grid can fail. */
  public enum Kind {
    /** The grid is not the size of the puzzle. */
    WRONG_SIZE,
    /** A given was replaced by another digit. */
    CHANGED_GIVEN,
    /** Some cells are empty. */
    INCOMPLETE,
    /** A house or cage holds a digit twice. */
    REPEATED_DIGIT,
    /** A cage does not add up. */
    WRONG_SUM,
    /** A {@link Constraint} does not hold. */
    BROKEN_CONSTRAINT
  }

  private final Kind kind;
  private final List<Integer> cells;
  private final String template;
  private final int[] digits;

  /** The template has one {@code %s} for each digit, so that callers can choose the symbols. */
  Violation(Kind kind, List<Integer> cells, String template, int... digits) {
    this.kind = kind;
    this.cells = List.copyOf(cells);
    this.template = template;
    this.digits = digits;
  }

  /** Returns the way in which the grid fails. */
  public Kind kind() {
    return kind;
  }

  /** Returns the offending cells. */
  public List<Integer> cells() {
    return cells;
  }

  /** Returns a sentence such as {@code 5 twice in row 1: r1c1, r1c7}. */
  public String message() {
    return message(Integer::toString);
  }

  /** Returns the sentence with its digits written in other symbols. */
  public String message(IntFunction<String> symbols) {
    return String.format(Locale.ROOT, template, Arrays.stream(digits).mapToObj(symbols).toArray());
  }

  @Override
  public String toString() {
    return message();
  }
}
