/** Picks the puzzles, warms the backends up, and times them in turns. Internal. */
@NullMarked
package sudokulab.compare.timing;

import org.jspecify.annotations.NullMarked;
