/** Internal. Constraint programming with Choco. {@code SudokuModel} is the place to start. */
@NullMarked
package sudokulab.backend.choco;

import org.jspecify.annotations.NullMarked;
