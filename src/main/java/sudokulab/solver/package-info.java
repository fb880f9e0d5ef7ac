/** The contract between a backend and whoever runs it. Part of the library's API. */
@NullMarked
package sudokulab.solver;

import org.jspecify.annotations.NullMarked;
