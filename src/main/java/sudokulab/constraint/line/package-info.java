/** The rules that read cells in order: drawn lines, and clues outside the grid. Internal. */
@NullMarked
package sudokulab.constraint.line;

import org.jspecify.annotations.NullMarked;
