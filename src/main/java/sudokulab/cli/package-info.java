/** Internal. The commands: options in, one call, exit code out. */
@NullMarked
package sudokulab.cli;

import org.jspecify.annotations.NullMarked;
