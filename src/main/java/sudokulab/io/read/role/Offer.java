package sudokulab.io.read.role;

import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;

/**
 * A field that holds an answer or a reference, or should.
 *
 * @param proven whether a field of this name has held such a grid, here or in another record
 */
record Offer(Field field, Answer answer, boolean proven) {
  Role role() {
    return field.role();
  }

  @Nullable Grid grid() {
    return answer instanceof Answer.Filled filled ? filled.grid() : null;
  }

  boolean solves(Puzzle puzzle) {
    Grid grid = grid();
    return grid != null && Verifier.check(puzzle, grid).isEmpty();
  }
}
