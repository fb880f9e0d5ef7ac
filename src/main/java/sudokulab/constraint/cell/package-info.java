/** The rules on single cells, on groups of cells and on the whole grid. Internal. */
@NullMarked
package sudokulab.constraint.cell;

import org.jspecify.annotations.NullMarked;
