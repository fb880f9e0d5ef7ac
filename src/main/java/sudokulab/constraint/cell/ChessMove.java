package sudokulab.constraint.cell;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/**
 * Cells differ that are one step apart one way, and some steps the other way.
 *
 * @param steps 2 for a knight, and 1 for a king, whose straight moves the rows and columns cover
 */
public record ChessMove(int steps) implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    return at.twoNearby(
        steps,
        (a, b) -> digits[a] == digits[b] && at.rowsApart(a, b) * at.columnsApart(a, b) == steps);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    for (int cell = 0; cell < at.cellCount(); cell++) {
      int from = cell;
      for (int down = 1; down <= steps; down++) {
        for (int right : List.of(-steps / down, steps / down)) {
          at.step(from, down, right).ifPresent(to -> out.different(List.of(from, to)));
        }
      }
    }
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return true;
  }
}
