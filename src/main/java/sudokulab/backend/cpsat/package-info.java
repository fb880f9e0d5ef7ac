/** Clause learning with OR-Tools' CP-SAT. Start with {@code CpSatTextbook}. Internal. */
@NullMarked
package sudokulab.backend.cpsat;

import org.jspecify.annotations.NullMarked;
