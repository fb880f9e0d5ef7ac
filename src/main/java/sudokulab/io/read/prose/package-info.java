/** Finds grids in prompts and in a model's replies. Internal. */
@NullMarked
package sudokulab.io.read.prose;

import org.jspecify.annotations.NullMarked;
