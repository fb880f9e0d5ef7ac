package sudokulab.backend.spi;

import java.time.Duration;

/** A backend that runs another program. Its results' times leave out the program's start-up. */
public interface OutOfProcess {
  /** Returns the time that the program takes to start, measuring it on the first call. */
  Duration startUp();
}
