/** Reads .xlsx and .ods workbooks, each sheet as the CSV that it would be saved as. Internal. */
@NullMarked
package sudokulab.io.read.sheet;

import org.jspecify.annotations.NullMarked;
