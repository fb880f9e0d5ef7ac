/** Gives a role to each thing in a record, and reports what is left without one. Internal. */
@NullMarked
package sudokulab.io.read.role;

import org.jspecify.annotations.NullMarked;
