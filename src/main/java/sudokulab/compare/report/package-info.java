/** Renders a comparison as a table, Markdown, JSON, CSV or a page. Measures nothing. Internal. */
@NullMarked
package sudokulab.compare.report;

import org.jspecify.annotations.NullMarked;
