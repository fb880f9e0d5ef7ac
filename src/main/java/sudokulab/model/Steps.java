package sudokulab.model;

/**
 * Takes the steps of a {@link SudokuSearch}. When time is over or enough solutions are found,
 * {@link #guess} or {@link #solution} ends the search by throwing an {@link Error}, which the
 * search should not catch. Sudoku Lab implements this interface, and may add methods to it.
 */
public interface Steps {
  /** Reports that one of several digits is tried in a cell. This counts as a node. */
  void guess(int cell, int digit);

  /** Reports a full grid, in reading order. The array is copied. */
  void solution(int[] digits);

  /** Reports that a cell takes its only candidate. Only {@code sudoku trace} needs this. */
  void nakedSingle(int cell, int digit);

  /** Reports that a cell has no candidate left. Only {@code sudoku trace} needs this. */
  void noCandidate(int cell);
}
