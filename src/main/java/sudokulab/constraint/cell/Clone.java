package sudokulab.constraint.cell;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The second half of the cells holds the digits of the first half, in the same order. */
public final class Clone implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] held = at.read(digits);
    return at.twoOfOwn((i, j) -> 2 * (j - i) == held.length && held[i] != held[j]);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    int half = at.length() / 2;
    for (int i = 0; i < half; i++) {
      out.pair(at.cell(i), at.cell(half + i), (a, b) -> a == b);
    }
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return true;
  }
}
