package sudokulab.constraint.line;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The inner digits lie strictly between the two end digits, of which either may be the low one. */
public final class Between implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    int last = line.length - 1;
    return at.unless(
        IntStream.range(1, last).allMatch(i -> (line[i] - line[0]) * (line[last] - line[i]) > 0));
  }

  @Override
  public void lower(Placement at, Lowering out) {
    if (at.length() > 2) {
      Ends.lower(at, out, 0, (ends, digit) -> ends.low() < digit && digit < ends.high());
    }
  }
}
