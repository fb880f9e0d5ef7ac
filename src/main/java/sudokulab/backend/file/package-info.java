/** Turns a user's .java or .mzn file into a backend. Internal. */
@NullMarked
package sudokulab.backend.file;

import org.jspecify.annotations.NullMarked;
