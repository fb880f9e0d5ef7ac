/** Internal. What a comparison is asked to do, and what it learns about each puzzle. */
@NullMarked
package sudokulab.compare.trial;

import org.jspecify.annotations.NullMarked;
