/** Internal. Hunts for a puzzle that a solver gets wrong, and shrinks it. */
@NullMarked
package sudokulab.stress;

import org.jspecify.annotations.NullMarked;
