package sudokulab.constraint.line;

import java.util.Arrays;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The first X digits of a row or column add up to the value, where X is the first of them. */
public final class XSum implements Rule {
  /** How many more digits count, and what they must add up to. */
  private record Owed(int digits, int sum) {}

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.unless(Arrays.stream(line).limit(line[0]).sum() == at.value());
  }

  @Override
  public void lower(Placement at, Lowering out) {
    out.automaton(
        at.cells(),
        new Owed(0, at.value()),
        (owed, position, digit) -> {
          int digits = position == 0 ? digit : owed.digits;
          Owed next = digits == 0 ? owed : new Owed(digits - 1, owed.sum - digit);
          return canPay(next, at.size()) ? next : null;
        },
        owed -> true);
  }

  /** The digits differ, so k of them add up to at least 1 + ... + k, and likewise from the top. */
  private static boolean canPay(Owed owed, int size) {
    int least = owed.digits * (owed.digits + 1) / 2;
    return least <= owed.sum && owed.sum <= owed.digits * (size + 1) - least;
  }
}
