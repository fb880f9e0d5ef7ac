package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digits read the same from both ends. */
public final class Palindrome implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.twoOfOwn((i, j) -> i + j == line.length - 1 && line[i] != line[j]);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    for (int i = 0; i < at.length() / 2; i++) {
      out.pair(at.cell(i), at.cell(at.length() - 1 - i), (a, b) -> a == b);
    }
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return true;
  }
}
