/** How a built-in backend describes itself, takes options and reports its steps. Internal. */
@NullMarked
package sudokulab.backend.spi;

import org.jspecify.annotations.NullMarked;
