/** The commands: options in, one call, exit code out. Internal. */
@NullMarked
package sudokulab.cli;

import org.jspecify.annotations.NullMarked;
