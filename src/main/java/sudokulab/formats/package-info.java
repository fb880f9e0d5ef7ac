/** Internal. Turns text into puzzles and puzzles into text. */
@NullMarked
package sudokulab.formats;

import org.jspecify.annotations.NullMarked;
