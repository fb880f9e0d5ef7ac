/** The {@code local} backend: local search for one solution. See models/local.md. Internal. */
@NullMarked
package sudokulab.backend.local;

import org.jspecify.annotations.NullMarked;
