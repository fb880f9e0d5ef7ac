/** Turns files and streams into numbered lines of plain text. Internal. */
@NullMarked
package sudokulab.io.read.source;

import org.jspecify.annotations.NullMarked;
