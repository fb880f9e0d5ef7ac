package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The N-th cell of a row or column holds the value, where N is the digit in its first cell. */
public final class NumberedRooms implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.unless(line[line[0] - 1] == at.value());
  }

  /** The house holds the value only once, so the rule also works backwards. */
  @Override
  public void lower(Placement at, Lowering out) {
    for (int i = 0; i < at.length(); i++) {
      int place = i + 1;
      out.pair(at.cell(0), at.cell(i), (first, digit) -> (first == place) == (digit == at.value()));
    }
  }
}
