/** Everything that depends on English words or on the names of fields. Internal. */
@NullMarked
package sudokulab.io.read.words;

import org.jspecify.annotations.NullMarked;
