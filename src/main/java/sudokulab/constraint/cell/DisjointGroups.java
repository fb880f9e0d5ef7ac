package sudokulab.constraint.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The k-th cells of all regions differ, counting in reading order. */
public final class DisjointGroups implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    Map<Integer, Integer> cellsSoFar = new HashMap<>();
    int[] place = new int[at.cellCount()];
    for (int cell = 0; cell < place.length; cell++) {
      int region = at.region(cell);
      place[cell] =
          region == Placement.NO_REGION ? region : cellsSoFar.merge(region, 1, Integer::sum) - 1;
    }
    return at.repeatIn(place, digits);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    Map<Integer, List<Integer>> regions =
        IntStream.range(0, at.cellCount())
            .filter(cell -> at.region(cell) != Placement.NO_REGION)
            .boxed()
            .collect(Collectors.groupingBy(at::region));
    IntStream.range(0, at.size())
        .forEach(k -> out.different(regions.values().stream().map(cells -> cells.get(k)).toList()));
  }

  /** A turn changes the reading order, and in a jigsaw not alike for all regions. */
  @Override
  public boolean survivesTurning(Placement at) {
    return false;
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return true;
  }
}
