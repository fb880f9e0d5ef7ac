/** Reads JSON, and the lists of Python and JavaScript. Internal. */
@NullMarked
package sudokulab.io.read.json;

import org.jspecify.annotations.NullMarked;
