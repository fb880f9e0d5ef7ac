package sudokulab.constraint.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/**
 * The borders of regions cut the line into pieces of one sum. Cells in no region are skipped. On a
 * line that ends where it starts, that cell counts once, and the two ends join.
 */
public final class RegionSum implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    boolean closed = at.length() > 1 && at.cell(0) == at.cell(at.length() - 1);
    Deque<Integer> sums = new ArrayDeque<>();
    int first = Placement.NO_REGION;
    int region = Placement.NO_REGION;
    for (int cell : at.cells().subList(closed ? 1 : 0, at.length())) {
      if (at.region(cell) != Placement.NO_REGION) {
        first = sums.isEmpty() ? at.region(cell) : first;
        sums.push(digits[cell] + (at.region(cell) == region ? sums.pop() : 0));
        region = at.region(cell);
      }
    }
    if (closed && region == first && sums.size() > 1) {
      sums.push(sums.pop() + sums.removeLast());
    }
    return at.unless(Set.copyOf(sums).size() <= 1);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    List<Integer> line = new ArrayList<>(at.cells());
    boolean loop = line.size() > 1 && line.get(0).equals(line.get(line.size() - 1));
    line.subList(line.size() - (loop ? 1 : 0), line.size()).clear();
    line.removeIf(cell -> at.region(cell) == Placement.NO_REGION);
    // A loop is turned until it starts at a border.
    for (int turns = 0;
        loop
            && turns < line.size()
            && at.region(line.get(0)) == at.region(line.get(line.size() - 1));
        turns++) {
      Collections.rotate(line, 1);
    }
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
