/** A puzzle as exactly-one groups, which {@code cdcl} and {@code local} search. Internal. */
@NullMarked
package sudokulab.backend.cover;

import org.jspecify.annotations.NullMarked;
