/** Runs an outside SAT or MiniZinc solver, which is given a model and not a grid. Internal. */
@NullMarked
package sudokulab.backend.external.engine;

import org.jspecify.annotations.NullMarked;
