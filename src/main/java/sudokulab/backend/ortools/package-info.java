/** Loads the native library of OR-Tools, which holds CP-SAT and the MIP solvers. Internal. */
@NullMarked
package sudokulab.backend.ortools;

import org.jspecify.annotations.NullMarked;
