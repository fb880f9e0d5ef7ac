/** Runs a backend in a JVM of its own, which can be killed at the time limit. Internal. */
@NullMarked
package sudokulab.backend.worker;

import org.jspecify.annotations.NullMarked;
