/**
 * The JSON of f-puzzles, in which setters publish variants, and the links that carry it. Internal.
 */
@NullMarked
package sudokulab.io.fpuzzles;

import org.jspecify.annotations.NullMarked;
