/**
 * The library's front door: {@link sudokulab.SudokuLab}. This package, {@link sudokulab.grid},
 * {@link sudokulab.solver} and {@link sudokulab.model} are the API. Every other package is
 * internal, and may change.
 */
@NullMarked
package sudokulab;

import org.jspecify.annotations.NullMarked;
