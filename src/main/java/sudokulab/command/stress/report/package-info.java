/** Puts the results of stress runs into text, rows and a page. Internal. */
@NullMarked
package sudokulab.command.stress.report;

import org.jspecify.annotations.NullMarked;
