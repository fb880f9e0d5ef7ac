/** Reads OpenSudoku files. Internal. */
@NullMarked
package sudokulab.io.read.xml;

import org.jspecify.annotations.NullMarked;
