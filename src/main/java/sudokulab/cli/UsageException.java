package sudokulab.cli;

import org.jspecify.annotations.Nullable;

/** Options that do not make sense together. The message is one line, fit to show to a user. */
final class UsageException extends RuntimeException {
  UsageException(@Nullable String message) {
    super(message);
  }
}
