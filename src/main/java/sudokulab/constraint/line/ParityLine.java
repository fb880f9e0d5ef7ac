package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Odd and even digits take turns along the line. */
public final class ParityLine implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.twoOfOwn((i, j) -> j == i + 1 && line[i] % 2 == line[j] % 2);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    for (int i = 1; i < at.length(); i++) {
      out.pair(at.cell(i - 1), at.cell(i), (a, b) -> (a + b) % 2 == 1);
    }
  }
}
