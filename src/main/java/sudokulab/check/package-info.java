/** Internal. The work of {@code check}: marks answers made elsewhere, and proves puzzles unique. */
@NullMarked
package sudokulab.check;

import org.jspecify.annotations.NullMarked;
