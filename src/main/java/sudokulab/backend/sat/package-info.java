/**
 * The {@code sat} backend: Sat4j solves the Boolean model as clauses. See models/sat.md. Internal.
 */
@NullMarked
package sudokulab.backend.sat;

import org.jspecify.annotations.NullMarked;
