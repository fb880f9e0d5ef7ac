/** Internal. How a built-in backend describes itself, takes options and reports its steps. */
@NullMarked
package sudokulab.spi;

import org.jspecify.annotations.NullMarked;
