/** The tuned handwritten search, one puzzle at a time. Internal. */
@NullMarked
package sudokulab.backend.mrv;

import org.jspecify.annotations.NullMarked;
