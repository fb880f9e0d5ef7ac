/** Internal. Turns a puzzle into an equivalent one that looks different. */
@NullMarked
package sudokulab.symmetry;

import org.jspecify.annotations.NullMarked;
