package sudokulab.constraint;

import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;

/** What the primitives mean, stated for a full grid. */
public final class Acceptance {
  private Acceptance() {}

  /** Returns whether digits, by cell, satisfy every primitive. */
  public static boolean accepts(Primitives primitives, int[] digits) {
    boolean holds = true;
    for (int cell = 0; cell < digits.length; cell++) {
      holds &= (primitives.allowed()[cell] >>> (digits[cell] - 1) & 1) != 0;
    }
    for (int[] cells : primitives.different()) {
      long seen = 0;
      for (int cell : cells) {
        seen |= 1L << (digits[cell] - 1);
      }
      holds &= Long.bitCount(seen) == cells.length;
    }
    for (Pair pair : primitives.pairs()) {
      holds &= pair.allows(digits[pair.first()], digits[pair.second()]);
    }
    for (Sum sum : primitives.sums()) {
      int total = 0;
      for (int i = 0; i < sum.cells().length; i++) {
        total += sum.weights()[i] * digits[sum.cells()[i]];
      }
      holds &= total == sum.total();
    }
    for (Automaton automaton : primitives.automata()) {
      int state = 0;
      for (int i = 0; i < automaton.cells().length && state != Automaton.REJECT; i++) {
        state = automaton.next()[state][digits[automaton.cells()[i]] - 1];
      }
      holds &= state == automaton.accepting();
    }
    return holds;
  }
}
