/** The handwritten search for batches of classic 9x9, with one puzzle per vector lane. Internal. */
@NullMarked
package sudokulab.backend.simd;

import org.jspecify.annotations.NullMarked;
