/** Internal. The catalogue of backends. Each has a package below this one, and sees no other. */
@NullMarked
package sudokulab.backend;

import org.jspecify.annotations.NullMarked;
