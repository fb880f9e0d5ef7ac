/**
 * The catalogue of the rules beyond houses and cages. Each rule is stated twice: directly, for the
 * verifier, and as primitives, for the backends. Internal.
 */
@NullMarked
package sudokulab.constraint;

import org.jspecify.annotations.NullMarked;
