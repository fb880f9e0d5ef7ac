/** Internal. Adds trials up into a comparison, in memory that does not grow with their number. */
@NullMarked
package sudokulab.compare.score;

import org.jspecify.annotations.NullMarked;
