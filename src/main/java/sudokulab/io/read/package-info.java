/** Turns bytes into puzzles. docs/architecture.md shows the steps. Internal. */
@NullMarked
package sudokulab.io.read;

import org.jspecify.annotations.NullMarked;
