/** Tells what a record's fields are for, by their names and by what they hold. Internal. */
@NullMarked
package sudokulab.io.read.role;

import org.jspecify.annotations.NullMarked;
