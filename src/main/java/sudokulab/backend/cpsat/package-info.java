/** Clause learning with OR-Tools' CP-SAT. Start with models/CpSatModel.java. Internal. */
@NullMarked
package sudokulab.backend.cpsat;

import org.jspecify.annotations.NullMarked;
