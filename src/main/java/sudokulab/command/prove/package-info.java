/** Writes a formula and a proof of a puzzle's verdict, and checks the proof. Internal. */
@NullMarked
package sudokulab.command.prove;

import org.jspecify.annotations.NullMarked;
