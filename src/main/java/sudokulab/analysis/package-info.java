/** What follows from a puzzle with no search: peers, candidates, sums, symmetry. Internal. */
@NullMarked
package sudokulab.analysis;

import org.jspecify.annotations.NullMarked;
