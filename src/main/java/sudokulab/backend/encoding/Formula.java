package sudokulab.backend.encoding;

import java.util.List;

/**
 * Takes Boolean variables and constraints on them. {@link BooleanModel} states a puzzle with these
 * five methods, and each kind of engine implements them in its own way.
 *
 * <p>A literal is a variable {@code v}, which is a number from 1 up, or {@code -v} for "not v". Any
 * literal may also be {@link #TRUE} or {@link #FALSE}.
 */
public interface Formula {
  /** The literal that is always true. */
  int TRUE = Integer.MAX_VALUE;

  /** The literal that is always false. */
  int FALSE = -TRUE;

  /**
   * One part of a linear equation: the total of some cells, times a weight. The digits of these
   * cells all differ, which an engine may use to narrow the bounds of their total.
   *
   * @param cells for each cell, the literal for "it holds d" at index d
   */
  record Term(int weight, List<int[]> cells) {}

  /** Returns a new variable. */
  int newBoolean();

  /** Asks that exactly one of the literals be true. */
  void exactlyOne(int... literals);

  /** Asks that no two of the literals be true. */
  void atMostOne(int... literals);

  /** Asks that one or more of the literals be true. */
  void atLeastOne(int... literals);

  /** Asks that the terms add up to the total. */
  void linear(List<Term> terms, int total);
}
