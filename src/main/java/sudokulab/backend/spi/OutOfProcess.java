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

  /**
   * Returns why it cannot be judged, if it has not solved an easy puzzle: a line with the reason,
   * and then what was sent, what came back and what to try.
   */
  default Optional<String> untested() {
    return Optional.empty();
  }

  /** Returns where it takes its puzzle, in words, if it took a search to find its protocol. */
  default Optional<String> foundChannel() {
    return Optional.empty();
  }
}
