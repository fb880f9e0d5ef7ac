/** Sudoku as exact cover, solved by Knuth's Algorithm X on dancing links. Internal. */
@NullMarked
package sudokulab.backend.dlx;

import org.jspecify.annotations.NullMarked;
