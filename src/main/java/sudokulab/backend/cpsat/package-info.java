/**
 * The {@code cpsat} backend. The encodings are {@code CpSatTextbook} and {@code BooleanModel}; the
 * rest runs the engine safely. See models/cpsat.md. Internal.
 */
@NullMarked
package sudokulab.backend.cpsat;

import org.jspecify.annotations.NullMarked;
