/** The work of {@code solve} and {@code count}: an answer per puzzle, in input order. Internal. */
@NullMarked
package sudokulab.command.solve;

import org.jspecify.annotations.NullMarked;
