package sudokulab.constraint.cell;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/**
 * Each cell of a group is higher, or lower, than each cell outside it with which it shares a side.
 *
 * @param higher whether the group is a maximum
 */
public record Extreme(boolean higher) implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    for (int a : at.cells()) {
      for (int b = Math.max(0, a - at.size()); b <= a + at.size() && b < at.cellCount(); b++) {
        if (at.rowsApart(a, b) + at.columnsApart(a, b) == 1
            && !at.cells().contains(b)
            && (higher ? digits[a] <= digits[b] : digits[a] >= digits[b])) {
          return List.of(a, b);
        }
      }
    }
    return List.of();
  }

  @Override
  public void lower(Placement at, Lowering out) {
    for (int cell : at.cells()) {
      Stream.of(
              at.step(cell, -1, 0), at.step(cell, 1, 0), at.step(cell, 0, -1), at.step(cell, 0, 1))
          .flatMapToInt(OptionalInt::stream)
          .filter(next -> !at.cells().contains(next))
          .forEach(next -> out.pair(cell, next, (a, b) -> higher ? a > b : a < b));
    }
  }
}
