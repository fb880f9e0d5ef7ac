/** Internal. Decides who is wrong from verified solutions alone: there is no oracle and no vote. */
@NullMarked
package sudokulab.judge;

import org.jspecify.annotations.NullMarked;
