package sudokulab.constraint.cell;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import sudokulab.constraint.line.ThreeClasses;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Every 2x2 square has a low, a middle and a high digit. With values, it has one of those. */
public final class GlobalEntropy implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int n = at.size();
    long third = Math.round(n / 3.0);
    for (int corner = 0; corner < n * (n - 1); corner++) {
      List<Integer> square = List.of(corner, corner + 1, corner + n, corner + n + 1);
      Predicate<IntPredicate> has =
          test -> square.stream().anyMatch(cell -> test.test(digits[cell]));
      boolean holds =
          corner % n == n - 1
              || (at.values().isEmpty()
                  ? has.test(d -> d <= third)
                      && has.test(d -> d > third && d <= n - third)
                      && has.test(d -> d > n - third)
                  : has.test(at.values()::contains));
      if (!holds) {
        return square;
      }
    }
    return List.of();
  }

  /** The state has a bit for each class of digits that is still missing. */
  @Override
  public void lower(Placement at, Lowering out) {
    int size = at.size();
    boolean classes = at.values().isEmpty();
    IntUnaryOperator bit =
        digit ->
            classes
                ? 1 << ThreeClasses.ENTROPIC.classOf(digit, size)
                : at.values().contains(digit) ? 1 : 0;
    for (int row = 1; row < size; row++) {
      for (int last = row * size + 1; last < (row + 1) * size; last++) {
        out.automaton(
            List.of(last - size - 1, last - size, last - 1, last),
            classes ? 0b111 : 0b1,
            (missing, position, digit) -> missing & ~bit.applyAsInt(digit),
            missing -> missing == 0);
      }
    }
  }
}
