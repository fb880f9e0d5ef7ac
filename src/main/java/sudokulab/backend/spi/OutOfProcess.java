package sudokulab.backend.spi;

import java.time.Duration;
import java.util.Optional;

/** A backend that runs another program. Its results' times leave out the program's start-up. */
public interface OutOfProcess {
  /** Returns the time that the program takes to start, measuring it on the first call. */
  Duration startUp();

  /** Returns how it gets its puzzles, as typed after {@code --protocol}, if that is known. */
  default Optional<String> protocol() {
    return Optional.empty();
  }

  /** Returns whether part of its time is spent in this JVM, which then needs a warm-up. */
  default boolean buildsModelHere() {
    return false;
  }

  /** Returns whether every protocol was tried, and none worked. */
  default boolean speaksNoProtocol() {
    return false;
  }

  /** Returns what the search for a protocol has to tell: words that follow a name, then lines. */
  default Optional<String> note() {
    return Optional.empty();
  }
}
