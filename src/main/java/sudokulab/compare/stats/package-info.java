/** Adds trials up into a comparison, in memory that does not grow with their number. Internal. */
@NullMarked
package sudokulab.compare.stats;

import org.jspecify.annotations.NullMarked;
