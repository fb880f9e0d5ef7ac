/** Reads puzzles on lines, and grids of rows. Internal. */
@NullMarked
package sudokulab.io.read.text;

import org.jspecify.annotations.NullMarked;
