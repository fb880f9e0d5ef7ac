/** Writes a formula and a proof of a puzzle's verdict, and checks the proof. Internal. */
@NullMarked
package sudokulab.prove;

import org.jspecify.annotations.NullMarked;
