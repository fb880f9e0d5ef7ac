/** Internal. Picks the puzzles, warms the backends up, and times them in turns. */
@NullMarked
package sudokulab.compare.race;

import org.jspecify.annotations.NullMarked;
