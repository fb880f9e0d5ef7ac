package sudokulab.constraint.primitive;

/**
 * A deterministic automaton that reads the digits of some cells in order. It starts in state 0 and
 * must end in the last state.
 *
 * <p>It is unrolled and minimal, so it is also a decision diagram: each state belongs to one
 * position and lies on an accepted path. The digits fix the states, so a variable for a state adds
 * no solutions.
 *
 * @param cells at least one, all different
 * @param firstState the states that read {@code cells[i]} run from {@code firstState[i]} to just
 *     below {@code firstState[i + 1]}; the last entry is the accepting state
 * @param next by state and {@code digit - 1}, a state of the next position or {@link #REJECT}; the
 *     accepting state has no row
 */
@SuppressWarnings("ArrayRecordComponent")
public record Automaton(int[] cells, int[] firstState, int[][] next) {
  /** Where a digit leads that is not allowed. */
  public static final int REJECT = -1;

  /** Returns the one accepting state. */
  public int accepting() {
    return next.length;
  }
}
