/** Internal. Any program as a backend. docs/own-solver.md states the protocol. */
@NullMarked
package sudokulab.backend.external;

import org.jspecify.annotations.NullMarked;
