/** The process's streams: results, notes, progress bars and output files. Internal. */
@NullMarked
package sudokulab.io.console;

import org.jspecify.annotations.NullMarked;
