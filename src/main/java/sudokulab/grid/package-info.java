/**
 * Puzzles, their rules and the verifier. Part of the library's API.
 *
 * <p>Cells are numbered from 0 in reading order. Digits run from 1 to the grid's size, and 0 is an
 * empty cell.
 */
@NullMarked
package sudokulab.grid;

import org.jspecify.annotations.NullMarked;
