/** What every rule has: a check, a lowering, and a place on the grid. Internal. */
@NullMarked
package sudokulab.constraint.rule;

import org.jspecify.annotations.NullMarked;
