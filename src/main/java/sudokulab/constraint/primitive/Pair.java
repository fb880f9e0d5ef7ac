package sudokulab.constraint.primitive;

/**
 * A table of the digits that two cells may hold together.
 *
 * @param first the cell with the lower number
 * @param partners at {@code d - 1}, the set of digits that the second cell may hold when the first
 *     holds d
 */
@SuppressWarnings("ArrayRecordComponent")
public record Pair(int first, int second, long[] partners) {
  /** Returns whether the first cell may hold one digit while the second holds the other. */
  public boolean allows(int firstDigit, int secondDigit) {
    return (partners[firstDigit - 1] >>> (secondDigit - 1) & 1) != 0;
  }
}
