/** The catalogue of backends. Each has a package below this one, and sees no other. Internal. */
@NullMarked
package sudokulab.backend;

import org.jspecify.annotations.NullMarked;
