/**
 * The {@code cdcl} backend: conflict-driven clause learning on exactly-one groups. Read {@code
 * Search} first, since each other class is one of its steps. See models/cdcl.md. Internal.
 */
@NullMarked
package sudokulab.backend.cdcl;

import org.jspecify.annotations.NullMarked;
