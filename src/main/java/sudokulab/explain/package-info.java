/** Solves a classic 9x9 as a person would, and grades it. Internal. */
@NullMarked
package sudokulab.explain;

import org.jspecify.annotations.NullMarked;
