package sudokulab.io;

/** Input that cannot be read at all. The message is one line, fit to show to a user. */
public final class InputException extends RuntimeException {
  /** Makes the exception. */
  public InputException(String message) {
    super(message);
  }
}
