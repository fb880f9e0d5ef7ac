/**
 * The five things that a backend encodes in place of the rules: allowed digits, all different, a
 * linear sum, a table on a pair and an automaton on a line. Internal.
 */
@NullMarked
package sudokulab.constraint.primitive;

import org.jspecify.annotations.NullMarked;
