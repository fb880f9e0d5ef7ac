package sudokulab.io.picture;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import sudokulab.grid.Grid;

/**
 * One grid as it was read from a picture.
 *
 * @param seen every digit as it was seen: with a player's entries, and with no repair
 * @param doubtful the cells to hold against the picture, in order: each is named in a warning
 * @param warnings all that may be wrong with the reading; none if there is no doubt
 * @param picture draws the grid alone, upright and square: each cell takes a ninth each way
 */
public record Reading(
    Grid givens,
    Grid seen,
    List<Integer> doubtful,
    List<String> warnings,
    Supplier<BufferedImage> picture) {
  /** Returns the warnings on one line, or an empty string. */
  public String message() {
    return String.join("; ", warnings);
  }
}
