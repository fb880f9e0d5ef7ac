/** Internal. Spreads a stream of work over threads, in order and in bounded memory. */
@NullMarked
package sudokulab.batch;

import org.jspecify.annotations.NullMarked;
