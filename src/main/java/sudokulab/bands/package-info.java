/** Internal. The band bitboards of classic 9x9, which {@code mrv} and {@code simd} both search. */
@NullMarked
package sudokulab.bands;

import org.jspecify.annotations.NullMarked;
