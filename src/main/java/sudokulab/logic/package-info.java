/**
 * Internal. Solves a classic 9x9 as a person would, and grades it. {@link
 * sudokulab.logic.Technique} lists the techniques; each has a file that finds one use of it.
 */
@NullMarked
package sudokulab.logic;

import org.jspecify.annotations.NullMarked;
