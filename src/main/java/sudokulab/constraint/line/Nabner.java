package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** No two digits anywhere on the line are equal or consecutive. A cell counts once. */
public final class Nabner implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.twoOfOwn((i, j) -> at.cell(i) != at.cell(j) && Math.abs(line[i] - line[j]) < 2);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    List<Integer> cells = at.cells().stream().distinct().toList();
    out.different(cells);
    // A line with more cells than there are digits is impossible already.
    for (int i = 0; i < cells.size() && cells.size() <= at.size(); i++) {
      for (int earlier : cells.subList(0, i)) {
        out.pair(earlier, cells.get(i), (a, b) -> a > b + 1 || b > a + 1);
      }
    }
  }
}
