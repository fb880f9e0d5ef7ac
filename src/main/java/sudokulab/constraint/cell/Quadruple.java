package sudokulab.constraint.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Each value is among the cells, at least as often as it is listed. */
public final class Quadruple implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    List<Integer> held = Arrays.stream(at.read(digits)).boxed().toList();
    return at.unless(
        at.values().stream()
            .allMatch(
                v -> Collections.frequency(held, v) >= Collections.frequency(at.values(), v)));
  }

  /** The state is the values that are still missing. */
  @Override
  public void lower(Placement at, Lowering out) {
    out.automaton(
        at.cells(),
        at.values(),
        (missing, position, digit) -> {
          List<Integer> rest = new ArrayList<>(missing);
          rest.remove(Integer.valueOf(digit));
          return rest;
        },
        List::isEmpty);
  }
}
