package sudokulab.io.read.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.read.record.Cells;

/**
 * Something that the scanner found.
 *
 * @param grids those that stand on one line or side by side, or the cells that make no grid
 * @param box classic rules with the boxes that are drawn, if any are
 * @param problem why the rows make no grid, or ""
 * @param uneven whether blank lines cut the grid unevenly, so that it may be parts of two
 * @param aside whether these are only cells in a sentence, which are an error nowhere
 */
public record Found(
    long line,
    List<Cells> grids,
    @Nullable Rules box,
    String problem,
    boolean uneven,
    boolean aside) {
  static Found of(List<Cells> grids) {
    return new Found(grids.get(0).line(), grids, null, "", false, false);
  }
}
