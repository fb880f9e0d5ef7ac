/** Tells which grid of a record is the answer to mark, and which is the reference. Internal. */
@NullMarked
package sudokulab.io.answers;

import org.jspecify.annotations.NullMarked;
