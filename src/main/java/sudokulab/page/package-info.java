/** Internal. What the offline pages have in common. */
@NullMarked
package sudokulab.page;

import org.jspecify.annotations.NullMarked;
