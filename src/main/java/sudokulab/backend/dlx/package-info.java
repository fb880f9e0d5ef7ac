/** Internal. Sudoku as exact cover, solved by Knuth's Algorithm X on dancing links. */
@NullMarked
package sudokulab.backend.dlx;

import org.jspecify.annotations.NullMarked;
