/** What a command reports, as one value, and a renderer for each format. Internal. */
@NullMarked
package sudokulab.io.report;

import org.jspecify.annotations.NullMarked;
