/** Constraint programming with Choco. Start with models/ChocoModel.java. Internal. */
@NullMarked
package sudokulab.backend.choco;

import org.jspecify.annotations.NullMarked;
