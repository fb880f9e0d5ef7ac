/** Internal. The work of {@code solve} and {@code count}: an answer per puzzle, in input order. */
@NullMarked
package sudokulab.solve;

import org.jspecify.annotations.NullMarked;
