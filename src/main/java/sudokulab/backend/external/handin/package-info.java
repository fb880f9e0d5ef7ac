/** Turns what a class has handed in into programs, each in a copy of its own. Internal. */
@NullMarked
package sudokulab.backend.external.handin;

import org.jspecify.annotations.NullMarked;
