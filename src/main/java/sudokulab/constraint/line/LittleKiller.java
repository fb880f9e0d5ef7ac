package sudokulab.constraint.line;

import java.util.Arrays;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digits add up to the value, and may repeat. */
public final class LittleKiller implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    return at.unless(Arrays.stream(at.read(digits)).sum() == at.value());
  }

  @Override
  public void lower(Placement at, Lowering out) {
    out.sum(at.cells(), List.of(), at.value());
  }
}
