package sudokulab.command.stress;

/**
 * The smallest known form of a fault.
 *
 * @param original where it first showed
 */
public record Counterexample(StressCase original, Failure failure, Shrinking shrinking) {
  /** How far a fault was shrunk. */
  public enum Shrinking {
    /** No given can go: the fault would go with it, or the puzzle would leave its kind. */
    MINIMAL,
    /** Time ran out, the user interrupted, or the smaller forms were not confirmed. */
    CUT_SHORT,
    /** It did not come back when the puzzle was asked alone. */
    NOT_REPEATED
  }
}
