package sudokulab.backend.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;

/** What a user's model for any engine must be, once it is built. */
public final class BuiltModel {
  private BuiltModel() {}

  /** Throws {@link IllegalArgumentException} if the model cannot be searched for all solutions. */
  public static void check(Puzzle puzzle, Object @Nullable [] cells, boolean hasObjective) {
    int wanted = puzzle.rules().cellCount();
    if (cells == null || cells.length != wanted || Arrays.asList(cells).contains(null)) {
      throw new IllegalArgumentException(
          "build() must return one variable for each of the " + wanted + " cells");
    }
    if (hasObjective) {
      throw new IllegalArgumentException("the model has an objective, which would hide solutions");
    }
  }
}
