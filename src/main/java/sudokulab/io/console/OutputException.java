package sudokulab.io.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Results could not be written. The message is one line, fit to show to a user. */
public final class OutputException extends RuntimeException {
  private final boolean closedPipe;

  OutputException(String message, boolean closedPipe) {
    super(message);
    this.closedPipe = closedPipe;
  }

  /** Says why a file or stream could not be written. */
  public static OutputException of(Object target, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      reason = "no such folder";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "it is a file, not a folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException named && named.getReason() != null) {
      reason = named.getReason();
    }
    return new OutputException("cannot write " + target + ": " + reason, false);
  }

  /** Returns whether the reader of standard output went away, as {@code head} does. */
  public boolean closedPipe() {
    return closedPipe;
  }
}
