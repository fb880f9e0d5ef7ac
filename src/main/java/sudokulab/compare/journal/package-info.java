/** Saves trials as JSON Lines, and reads them back to resume or merge runs. Internal. */
@NullMarked
package sudokulab.compare.journal;

import org.jspecify.annotations.NullMarked;
