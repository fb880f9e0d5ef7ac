package sudokulab.constraint.line;

import java.util.Arrays;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The inner digits add up to the sum of the two ends. With no inner cell, it asks nothing. */
public final class DoubleArrow implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    int ends = line[0] + line[line.length - 1];
    return at.unless(line.length < 3 || Arrays.stream(line).sum() == 2 * ends);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    int last = at.length() - 1;
    if (last > 1) {
      out.sum(at.cells().subList(1, last), List.of(at.cell(0), at.cell(last)), 0);
    }
  }
}
