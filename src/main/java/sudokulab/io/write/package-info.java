/** Writes puzzles and rows as text, CSV and JSON. Internal. */
@NullMarked
package sudokulab.io.write;

import org.jspecify.annotations.NullMarked;
