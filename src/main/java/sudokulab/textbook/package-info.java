/** The textbook models. Their source is in the folder models, for users to copy. Internal. */
@NullMarked
package sudokulab.textbook;

import org.jspecify.annotations.NullMarked;
