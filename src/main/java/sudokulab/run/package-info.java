/** Calls backends, and judges what they say. Internal. */
@NullMarked
package sudokulab.run;

import org.jspecify.annotations.NullMarked;
