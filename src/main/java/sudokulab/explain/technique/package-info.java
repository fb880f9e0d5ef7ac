/** The techniques of a human solver, each in a file that finds one use of it. Internal. */
@NullMarked
package sudokulab.explain.technique;

import org.jspecify.annotations.NullMarked;
