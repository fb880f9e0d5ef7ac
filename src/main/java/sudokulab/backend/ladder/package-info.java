/**
 * The ladder: plain searches that each add one idea to the one before. Most share the skeleton in
 * {@code Search}, so each file holds its idea and nothing else. Internal.
 */
@NullMarked
package sudokulab.backend.ladder;

import org.jspecify.annotations.NullMarked;
