/** Records a backend's own search step by step, and shows it as text or as a page. Internal. */
@NullMarked
package sudokulab.trace;

import org.jspecify.annotations.NullMarked;
