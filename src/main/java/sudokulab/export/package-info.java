/** Internal. Writes a puzzle as a model that another tool runs as it is. */
@NullMarked
package sudokulab.export;

import org.jspecify.annotations.NullMarked;
