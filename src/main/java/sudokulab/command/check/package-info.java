/** The work of {@code check}: marks answers made elsewhere, and proves puzzles unique. Internal. */
@NullMarked
package sudokulab.command.check;

import org.jspecify.annotations.NullMarked;
