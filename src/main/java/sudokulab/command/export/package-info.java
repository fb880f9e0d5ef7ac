/** Writes a puzzle as a model that another tool runs as it is. Internal. */
@NullMarked
package sudokulab.command.export;

import org.jspecify.annotations.NullMarked;
