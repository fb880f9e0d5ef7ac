package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Digits rise or stay the same from the first cell. */
public final class SlowThermometer implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.twoOfOwn((i, j) -> line[i] > line[j]);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    for (int i = 1; i < at.length(); i++) {
      out.pair(at.cell(i - 1), at.cell(i), (a, b) -> a <= b);
    }
  }
}
