/** What reading and writing share: symbols, rule names and places in the input. Internal. */
@NullMarked
package sudokulab.io;

import org.jspecify.annotations.NullMarked;
