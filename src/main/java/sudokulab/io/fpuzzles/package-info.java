/**
 * The formats in which setters publish variants, f-puzzles and Sudoku Maker, and their links.
 * Internal.
 */
@NullMarked
package sudokulab.io.fpuzzles;

import org.jspecify.annotations.NullMarked;
