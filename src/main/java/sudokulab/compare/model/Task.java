package sudokulab.compare.model;

import sudokulab.grid.Puzzle;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.picture.PictureReader;

/**
 * A puzzle that was picked for a comparison.
 *
 * @param index its position, from 0, among the puzzles picked for all shards together
 * @param hint what may be amiss with how it was read, or ""
 */
public record Task(long index, Origin origin, Puzzle puzzle, Symbols symbols, String hint) {
  /** Returns this task as part of an input with another name. */
  public Task inFile(String name) {
    return new Task(index, new Origin(name, origin.line()), puzzle, symbols, hint);
  }

  /** Returns the doubts about the reading of a picture, which hold whatever the verdict, or "". */
  public String doubt() {
    return hint.startsWith(PictureReader.DOUBT) ? hint : "";
  }
}
