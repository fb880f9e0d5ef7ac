/** What a comparison is asked to do, and what it learns about each puzzle. Internal. */
@NullMarked
package sudokulab.compare.model;

import org.jspecify.annotations.NullMarked;
