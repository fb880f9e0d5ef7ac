/**
 * Makes puzzles from a seed. The usual way is to fill a grid, and then take givens away for as long
 * as no second solution appears. A clock may end a run, but never decides what a puzzle looks like.
 * Internal.
 */
@NullMarked
package sudokulab.generate;

import org.jspecify.annotations.NullMarked;
