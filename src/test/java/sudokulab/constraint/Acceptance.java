package sudokulab.constraint;

import java.util.Arrays;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;

/** What the primitives mean, stated for a full grid. */
public final class Acceptance {
  private Acceptance() {}

  /** Returns whether digits, by cell, satisfy every primitive. */
  public static boolean accepts(Primitives primitives, int[] digits) {
    for (int cell = 0; cell < digits.length; cell++) {
      if ((primitives.allowed()[cell] >>> (digits[cell] - 1) & 1) == 0) {
        return false;
      }
    }
    return primitives.different().stream()
            .allMatch(
                cells ->
                    Arrays.stream(cells).map(c -> digits[c]).distinct().count() == cells.length)
        && primitives.pairs().stream()
            .allMatch(p -> p.allows(digits[p.first()], digits[p.second()]))
        && primitives.sums().stream().allMatch(sum -> holds(sum, digits))
        && primitives.automata().stream().allMatch(automaton -> runs(automaton, digits));
  }

  private static boolean holds(Sum sum, int[] digits) {
    return IntStream.range(0, sum.cells().length)
            .map(i -> sum.weights()[i] * digits[sum.cells()[i]])
            .sum()
        == sum.total();
  }

  private static boolean runs(Automaton automaton, int[] digits) {
    int state = 0;
    for (int i = 0; i < automaton.cells().length && state != Automaton.REJECT; i++) {
      state = automaton.next()[state][digits[automaton.cells()[i]] - 1];
    }
    return state == automaton.accepting();
  }
}
