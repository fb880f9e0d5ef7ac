/** Internal. Facts that follow from a puzzle without search, from which backends build models. */
@NullMarked
package sudokulab.encoding;

import org.jspecify.annotations.NullMarked;
