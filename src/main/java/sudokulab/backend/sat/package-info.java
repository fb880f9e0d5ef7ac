/**
 * The {@code sat} backend: {@code Cnf} turns a puzzle into clauses, and Sat4j solves them. See
 * models/sat.md. Internal.
 */
@NullMarked
package sudokulab.backend.sat;

import org.jspecify.annotations.NullMarked;
