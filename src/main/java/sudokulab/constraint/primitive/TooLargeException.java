package sudokulab.constraint.primitive;

/** A rule would need a larger automaton than any backend could use. */
public final class TooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message fit to show to a user. */
  public TooLargeException(String message) {
    super(message);
  }
}
