/** Measures how much search a puzzle needs, and looks for puzzles that need more. Internal. */
@NullMarked
package sudokulab.generate.hardness;

import org.jspecify.annotations.NullMarked;
