package sudokulab.constraint.line;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Each digit differs from the one before by the same step, which may be 0 or negative. */
public final class Sequence implements Rule {
  private record Last(int digit, int step) {}

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.unless(
        IntStream.range(2, line.length)
            .allMatch(i -> line[i] == line[0] + i * (line[1] - line[0])));
  }

  @Override
  public void lower(Placement at, Lowering out) {
    out.automaton(
        at.cells(),
        new Last(0, 0),
        (last, position, digit) ->
            position < 2 || digit - last.digit == last.step
                ? new Last(digit, digit - last.digit)
                : null,
        last -> true);
  }
}
