/**
 * A page on this machine for typing, pasting or photographing a puzzle and solving it. Internal.
 */
@NullMarked
package sudokulab.command.serve;

import org.jspecify.annotations.NullMarked;
