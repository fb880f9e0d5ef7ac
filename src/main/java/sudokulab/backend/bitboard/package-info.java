/** The band bitboards of classic 9x9, which {@code mrv} and {@code simd} both search. Internal. */
@NullMarked
package sudokulab.backend.bitboard;

import org.jspecify.annotations.NullMarked;
