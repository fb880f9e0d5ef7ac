/** Picks the puzzles, warms the backends up, and times them in turns. Internal. */
@NullMarked
package sudokulab.command.compare.timing;

import org.jspecify.annotations.NullMarked;
