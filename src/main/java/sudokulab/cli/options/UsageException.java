package sudokulab.cli.options;

import org.jspecify.annotations.Nullable;

/** Options that do not make sense together. The message is one line, fit to show to a user. */
public final class UsageException extends RuntimeException {
  public UsageException(@Nullable String message) {
    super(message);
  }
}
