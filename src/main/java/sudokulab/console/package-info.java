/** Internal. The process's streams: results, notes, progress bars and output files. */
@NullMarked
package sudokulab.console;

import org.jspecify.annotations.NullMarked;
