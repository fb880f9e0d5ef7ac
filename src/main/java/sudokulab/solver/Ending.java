package sudokulab.solver;

/** Why a search ended. */
public enum Ending {
  /** Every possibility was tried, so the count is exact. */
  EXHAUSTED,
  /** It found as many solutions as it was looking for. */
  ENOUGH,
  /** Time ran out, or its thread was interrupted. */
  OUT_OF_TIME,
  /** The backend failed, gave up, or does not support the puzzle. */
  ABANDONED
}
