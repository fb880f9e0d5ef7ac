/** Runs backends side by side, or merges saved runs, into one result. Prints nothing. Internal. */
@NullMarked
package sudokulab.compare;

import org.jspecify.annotations.NullMarked;
