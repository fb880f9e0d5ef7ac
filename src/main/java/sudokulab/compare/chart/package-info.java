/** Describes the figures of a comparison, one file for each kind. Internal. */
@NullMarked
package sudokulab.compare.chart;

import org.jspecify.annotations.NullMarked;
