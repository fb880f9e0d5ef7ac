/** The band bitboards of classic 9x9, for searching and counting one puzzle at a time. Internal. */
@NullMarked
package sudokulab.backend.bitboard;

import org.jspecify.annotations.NullMarked;
