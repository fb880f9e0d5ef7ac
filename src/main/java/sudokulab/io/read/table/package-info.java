/** Reads CSV and TSV under a header. Internal. */
@NullMarked
package sudokulab.io.read.table;

import org.jspecify.annotations.NullMarked;
