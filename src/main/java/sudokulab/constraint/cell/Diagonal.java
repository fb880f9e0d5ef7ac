package sudokulab.constraint.cell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/**
 * No digit repeats on one long diagonal.
 *
 * @param rising whether it runs from bottom left to top right
 */
public record Diagonal(boolean rising) implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] groups = new int[at.cellCount()];
    Arrays.setAll(groups, cell -> isOn(at, cell) ? 0 : Placement.NO_REGION);
    return at.repeatIn(groups, digits);
  }

  private boolean isOn(Placement at, int cell) {
    int row = cell / at.size();
    int column = cell % at.size();
    return rising ? row + column == at.size() - 1 : row == column;
  }

  @Override
  public void lower(Placement at, Lowering out) {
    int n = at.size();
    out.different(
        IntStream.range(0, n).mapToObj(i -> rising ? (i + 1) * (n - 1) : i * (n + 1)).toList());
  }

  @Override
  public boolean survivesTurning(Placement at) {
    return false;
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return true;
  }
}
