/** Any program as a backend. docs/own-solver.md states the protocol. Internal. */
@NullMarked
package sudokulab.backend.external;

import org.jspecify.annotations.NullMarked;
