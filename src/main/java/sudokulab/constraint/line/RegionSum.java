package sudokulab.constraint.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The borders of regions cut the line into pieces of one sum. Cells in no region are skipped. */
public final class RegionSum implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    Deque<Integer> sums = new ArrayDeque<>();
    int region = Placement.NO_REGION;
    for (int cell : at.cells()) {
      if (at.region(cell) != Placement.NO_REGION) {
        sums.push(digits[cell] + (at.region(cell) == region ? sums.pop() : 0));
        region = at.region(cell);
      }
    }
    return at.unless(Set.copyOf(sums).size() <= 1);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    List<Integer> line =
        at.cells().stream().filter(cell -> at.region(cell) != Placement.NO_REGION).toList();
    List<List<Integer>> pieces = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= line.size(); end++) {
      if (end == line.size() || at.region(line.get(end)) != at.region(line.get(start))) {
        pieces.add(line.subList(start, end));
        start = end;
      }
    }
    out.equalSums(pieces);
  }

  /** Regions that are given as values would not move along. */
  @Override
  public boolean survivesTurning(Placement at) {
    return at.values().isEmpty();
  }
}
