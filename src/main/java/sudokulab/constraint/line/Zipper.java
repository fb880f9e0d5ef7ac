package sudokulab.constraint.line;

import java.util.ArrayList;
import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** Each two cells equally far from the middle have one sum. A cell in the middle holds that sum. */
public final class Zipper implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    int last = line.length - 1;
    int sum = last % 2 == 0 ? line[last / 2] : line[0] + line[last];
    return at.twoOfOwn((i, j) -> i + j == last && line[i] + line[j] != sum);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int i = 0, j = at.length() - 1; i <= j; i++, j--) {
      groups.add(i == j ? List.of(at.cell(i)) : List.of(at.cell(i), at.cell(j)));
    }
    out.equalSums(groups);
  }
}
