package sudokulab.backend.mrv;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sudokulab.constraint.primitive.Sum;

/**
 * Derives short sums, as players do: some houses add up to a known total, and taking away the cages
 * among them leaves a few cells. Each is a sum of equations that hold, so it holds whichever houses
 * and cages are taken, even ones that overlap.
 */
final class RuleOf45 {
  // Longer sums cost more to keep than they prune. Digits that differ prune more.
  private static final int MOST_CELLS = 6;
  private static final int MOST_DISTINCT_CELLS = 8;

  /** Which cages to take away, by the share of their cells that lies in the houses. */
  private enum Share {
    ALL,
    MOST,
    ANY
  }

  private final Geometry geometry;
  private final List<Sum> cages;
  private final int cagedCells;
  private final Set<IntBuffer> seen = new HashSet<>();
  private final List<Sum> found = new ArrayList<>();

  private RuleOf45(Geometry geometry, List<Sum> cages) {
    this.geometry = geometry;
    this.cages = cages;
    cagedCells = cages.stream().mapToInt(cage -> cage.cells().length).sum();
  }

  /** Looks at each house, each run of rows, of columns and of boxes, and each pair of boxes. */
  static List<Sum> derive(Geometry geometry, List<Sum> cages) {
    RuleOf45 rule = new RuleOf45(geometry, cages);
    int[][] houses = geometry.houses;
    int size = geometry.size;
    for (int first = 0; first < houses.length; first++) {
      int end = Math.min(houses.length, (first / size + 1) * size);
      for (int last = first; last < end; last++) {
        rule.examine(Arrays.copyOfRange(houses, first, last + 1));
        if (first >= 2 * size && last > first + 1) {
          rule.examine(houses[first], houses[last]);
        }
      }
    }
    return rule.found;
  }

  private void examine(int[]... houses) {
    int size = geometry.size;
    if (houses.length * size > cagedCells + MOST_DISTINCT_CELLS) {
      return;
    }
    int[] area = new int[size * size];
    for (int[] house : houses) {
      for (int cell : house) {
        area[cell]++;
      }
    }
    for (Share share : Share.values()) {
      int[] weights = area.clone();
      // Only a cage that no digits can fill makes this overflow, and then any sum is as good.
      int total = houses.length * size * (size + 1) / 2;
      for (Sum cage : cages) {
        total -= takeAway(cage.cells(), share, weights) ? cage.total() : 0;
      }
      keepIfShort(weights, total);
    }
  }

  private static boolean takeAway(int[] cage, Share share, int[] weights) {
    int inside = 0;
    for (int cell : cage) {
      inside += weights[cell] > 0 ? 1 : 0;
    }
    boolean taken =
        switch (share) {
          case ALL -> inside == cage.length;
          case MOST -> 2 * inside > cage.length;
          case ANY -> inside > 0;
        };
    for (int i = 0; taken && i < cage.length; i++) {
      weights[cage[i]]--;
    }
    return taken;
  }

  private void keepIfShort(int[] weightOfCell, int total) {
    int[] cells = new int[MOST_DISTINCT_CELLS];
    int count = 0;
    for (int cell = 0; cell < weightOfCell.length; cell++) {
      if (weightOfCell[cell] != 0) {
        if (count == cells.length) {
          return;
        }
        cells[count++] = cell;
      }
    }
    // With no cell left, any total but 0 shows at once that there is no solution.
    if (count == 0 && total == 0) {
      return;
    }
    int sign = weightOfCell[cells[0]] < 0 ? -1 : 1;
    int[] weights = new int[count];
    Arrays.setAll(weights, i -> sign * weightOfCell[cells[i]]);
    Sum sum = new Sum(Arrays.copyOf(cells, count), weights, sign * total);
    boolean worthKeeping = count <= MOST_CELLS || Sums.isCage(sum, geometry);
    // A buffer is an array that is equal to another by its contents.
    if (worthKeeping && seen.add(IntBuffer.wrap(terms(sum)))) {
      found.add(sum);
    }
  }

  /** Returns the cells and then the weights, which tell its left side from any other. */
  private static int[] terms(Sum sum) {
    int count = sum.cells().length;
    int[] terms = Arrays.copyOf(sum.cells(), 2 * count);
    System.arraycopy(sum.weights(), 0, terms, count, count);
    return terms;
  }
}
