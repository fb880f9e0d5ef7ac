/** The one scanner, which finds grids in any text by their shape. Internal. */
@NullMarked
package sudokulab.io.read.scan;

import org.jspecify.annotations.NullMarked;
