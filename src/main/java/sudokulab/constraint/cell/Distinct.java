package sudokulab.constraint.cell;

import java.util.Arrays;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digits differ, and add up to the value if there is one. */
public final class Distinct implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] held = at.read(digits);
    List<Integer> repeat = at.twoOfOwn((i, j) -> held[i] == held[j]);
    return repeat.isEmpty()
        ? at.unless(at.values().isEmpty() || Arrays.stream(held).sum() == at.value())
        : repeat;
  }

  @Override
  public void lower(Placement at, Lowering out) {
    out.different(at.cells());
    at.values().forEach(total -> out.sum(at.cells(), List.of(), total));
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return at.values().isEmpty();
  }
}
