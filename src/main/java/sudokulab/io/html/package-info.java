/** What the offline pages have in common. Internal. */
@NullMarked
package sudokulab.io.html;

import org.jspecify.annotations.NullMarked;
