package sudokulab.command.stress;

/** How a stress run went, or has gone so far. */
public sealed interface StressResult {
  /**
   * No fault was found.
   *
   * @param unsupported puzzles that the solver declined, which are not among those that passed
   */
  record Passed(long passed, long unsupported) implements StressResult {}

  /**
   * A fault was found.
   *
   * @param original where it first showed
   * @param failure its smallest form
   */
  record Failed(StressCase original, Failure failure, Shrinking shrinking)
      implements StressResult {}

  /** How far a fault was shrunk. */
  enum Shrinking {
    /** It goes away when any one given is removed. */
    MINIMAL,
    /** Time ran out, the user interrupted, or the smaller forms were not confirmed. */
    CUT_SHORT,
    /** It did not come back when the puzzle was asked alone. */
    NOT_REPEATED
  }
}
