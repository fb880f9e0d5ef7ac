/** The record that every reader emits, and the cells and values that it is made of. Internal. */
@NullMarked
package sudokulab.io.read.record;

import org.jspecify.annotations.NullMarked;
