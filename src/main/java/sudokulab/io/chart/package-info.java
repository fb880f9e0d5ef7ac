/** Describes charts, and draws them as SVG for a page or a file. Internal. */
@NullMarked
package sudokulab.io.chart;

import org.jspecify.annotations.NullMarked;
