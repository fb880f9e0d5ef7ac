package sudokulab.constraint.primitive;

import java.util.Arrays;
import java.util.List;

/**
 * What a backend must enforce besides the houses, the cages and the givens. There are no variables
 * but the cells. A set of digits is a {@code long} with bit {@code d - 1} for digit d. Nobody may
 * change the arrays.
 *
 * @param allowed by cell, the digits that it may hold
 * @param different groups of 2 to n cells whose digits all differ; one of n cells is a house
 * @param pairs at most one for any two cells
 */
@SuppressWarnings("ArrayRecordComponent")
public record Primitives(
    long[] allowed,
    List<int[]> different,
    List<Sum> sums,
    List<Pair> pairs,
    List<Automaton> automata) {
  /** Returns whether some cell allows no digit. Engines reject an empty domain, so ask first. */
  public boolean isImpossible() {
    return Arrays.stream(allowed).anyMatch(digits -> digits == 0);
  }
}
