package sudokulab.constraint.line;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The ends differ by at least half the size, and each inner digit is below both or above both. */
public final class Lockout implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    int last = line.length - 1;
    return at.unless(
        last == 0
            || (Math.abs(line[0] - line[last]) >= at.size() / 2
                && IntStream.range(1, last)
                    .allMatch(i -> (line[i] - line[0]) * (line[i] - line[last]) > 0)));
  }

  @Override
  public void lower(Placement at, Lowering out) {
    if (at.length() > 1) {
      Ends.lower(
          at, out, at.size() / 2, (ends, digit) -> digit < ends.low() || ends.high() < digit);
    }
  }
}
