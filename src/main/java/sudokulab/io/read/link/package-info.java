/** Reads links and game IDs that carry a puzzle. Nothing is ever fetched. Internal. */
@NullMarked
package sudokulab.io.read.link;

import org.jspecify.annotations.NullMarked;
