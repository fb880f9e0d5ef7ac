/** The options that several commands take, and the exit codes. Internal. */
@NullMarked
package sudokulab.cli.options;

import org.jspecify.annotations.NullMarked;
