/** Internal. Saves trials as JSON Lines, and reads them back to resume or merge runs. */
@NullMarked
package sudokulab.compare.journal;

import org.jspecify.annotations.NullMarked;
