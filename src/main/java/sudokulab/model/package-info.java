/**
 * What a model file implements. The file states the model or the search, and Sudoku Lab does the
 * rest. See docs/own-model.md. Part of the library's API.
 */
@NullMarked
package sudokulab.model;

import org.jspecify.annotations.NullMarked;
