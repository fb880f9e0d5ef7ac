/** Hunts for a puzzle that a solver gets wrong, and shrinks it. Internal. */
@NullMarked
package sudokulab.command.stress;

import org.jspecify.annotations.NullMarked;
