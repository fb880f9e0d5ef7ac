/** The {@code mip} backend: the Boolean model as a 0-1 program. See models/mip.md. Internal. */
@NullMarked
package sudokulab.backend.mip;

import org.jspecify.annotations.NullMarked;
