package sudokulab.io.read.text;

import java.util.List;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.GridRow;

/** What one line of text turns out to be. */
public sealed interface ScannedLine {
  /** A line with no cells. */
  enum Other implements ScannedLine {
    BLANK,
    BORDER,
    TITLE
  }

  /** A row of a grid; or, at 16, 36 or 64 cells, perhaps a small puzzle. Its neighbours tell. */
  record Part(GridRow row) implements ScannedLine {}

  /** A whole puzzle, or something too near one to pass over, with any solution beside it. */
  record Whole(List<Cells> grids) implements ScannedLine {
    Whole(Cells... grids) {
      this(List.of(grids));
    }
  }
}
