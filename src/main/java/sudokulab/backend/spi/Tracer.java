package sudokulab.backend.spi;

/**
 * Hears each step of a search. The methods do nothing by default and take only numbers, so a search
 * that nobody watches allocates nothing for them and the compiler drops the calls.
 *
 * <p>Givens are not reported, and neither are the candidates that a digit takes from its peers. A
 * house is its index in {@code Rules.houses()}.
 */
public interface Tracer {
  /** Ignores every step. */
  Tracer NONE = new Tracer() {};

  /** Stands for the cell of a contradiction that an engine does not pin on one. */
  int NO_CELL = -1;

  /** The search tries one of several possibilities, and goes one level deeper. */
  default void guess(int cell, int digit) {}

  /** A cell takes its only candidate. */
  default void nakedSingle(int cell, int digit) {}

  /** A digit takes its only place in a house. */
  default void hiddenSingle(int cell, int digit, int house) {}

  /** An engine fixes a cell, for a reason that it does not tell. */
  default void propagated(int cell, int digit) {}

  /** An engine removes candidates that no peer holds, with bit {@code d - 1} for digit d. */
  default void ruledOut(int cell, long digits) {}

  /** A dead end: a cell has no candidate. */
  default void noCandidate(int cell) {}

  /** A dead end: a digit has no place in a house. */
  default void noPlace(int house, int digit) {}

  /** A dead end that an engine met at a cell, or at {@link #NO_CELL}. */
  default void contradiction(int cell) {}

  /** The search keeps its first {@code depth} guesses, and undoes all from the next one on. */
  default void backtrack(int depth) {}

  /** The grid is full and obeys the rules. */
  default void solution() {}
}
