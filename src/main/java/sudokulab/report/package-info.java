/** Internal. Renders a comparison as a table, Markdown, JSON, CSV or a page. Measures nothing. */
@NullMarked
package sudokulab.report;

import org.jspecify.annotations.NullMarked;
