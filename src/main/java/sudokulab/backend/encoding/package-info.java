/**
 * States a puzzle in the forms that several engines take: Booleans, clauses and MiniZinc. Internal.
 */
@NullMarked
package sudokulab.backend.encoding;

import org.jspecify.annotations.NullMarked;
