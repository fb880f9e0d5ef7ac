/** Constraint programming with Choco. {@code ChocoTextbook} is the place to start. Internal. */
@NullMarked
package sudokulab.backend.choco;

import org.jspecify.annotations.NullMarked;
