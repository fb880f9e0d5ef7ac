package sudokulab.constraint.line;

import java.util.Arrays;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digits between the lowest and the highest of a row or column add up to the value. */
public final class Sandwich implements Rule {
  /**
   * How far a line has been read.
   *
   * @param crusts the sum of the lowest and the highest digit, as far as they were seen
   * @param filling the sum of the digits between them
   */
  private record Slices(int crusts, int filling) {}

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    List<Integer> line = Arrays.stream(at.read(digits)).boxed().toList();
    int lowest = line.indexOf(1);
    int highest = line.indexOf(at.size());
    List<Integer> filling = line.subList(Math.min(lowest, highest) + 1, Math.max(lowest, highest));
    return at.unless(filling.stream().mapToInt(Integer::intValue).sum() == at.value());
  }

  @Override
  public void lower(Placement at, Lowering out) {
    int both = 1 + at.size();
    out.automaton(
        at.cells(),
        new Slices(0, 0),
        (seen, position, digit) -> {
          if (digit == 1 || digit == at.size()) {
            boolean isNew = seen.crusts == 0 || seen.crusts + digit == both;
            return isNew ? new Slices(seen.crusts + digit, seen.filling) : null;
          }
          if (seen.crusts == 0 || seen.crusts == both) {
            return seen;
          }
          int filling = seen.filling + digit;
          return filling <= at.value() ? new Slices(seen.crusts, filling) : null;
        },
        new Slices(both, at.value())::equals);
  }
}
