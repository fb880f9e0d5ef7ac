package sudokulab.constraint.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;

/** The state of an automaton that reads both ends of a line first, and then the inner cells. */
record Ends(int low, int high) {
  static void lower(Placement at, Lowering out, int leastGap, BiPredicate<Ends, Integer> inner) {
    List<Integer> endsFirst = new ArrayList<>(at.cells());
    Collections.rotate(endsFirst, 1);
    out.automaton(
        endsFirst,
        new Ends(at.size(), 1),
        (ends, position, digit) -> {
          if (position < 2) {
            return new Ends(Math.min(ends.low, digit), Math.max(ends.high, digit));
          }
          return inner.test(ends, digit) ? ends : null;
        },
        ends -> ends.high - ends.low >= leastGap);
  }
}
