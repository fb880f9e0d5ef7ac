package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Neighbours on the line differ by at least the value, or by half the size, rounded up. */
public final class Whispers implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    int gap = at.valueOr(at.size() - at.size() / 2);
    return at.twoOfOwn((i, j) -> j == i + 1 && Math.abs(line[i] - line[j]) < gap);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    int gap = at.valueOr((at.size() + 1) / 2);
    for (int i = 1; i < at.length(); i++) {
      out.pair(at.cell(i - 1), at.cell(i), (a, b) -> a >= b + gap || b >= a + gap);
    }
  }
}
