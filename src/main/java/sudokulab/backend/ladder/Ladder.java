package sudokulab.backend.ladder;

import java.util.List;
import sudokulab.spi.Provider;

/** The rungs of the ladder. */
public final class Ladder {
  private Ladder() {}

  /** Returns the rungs, from the plainest up. */
  public static List<Provider> providers() {
    return List.of();
  }
}
