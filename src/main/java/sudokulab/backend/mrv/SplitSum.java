package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sudokulab.constraint.primitive.Sum;

/**
 * A sum, split into parts whose cells must all differ. Three cells of one part add up to at least 1
 * + 2 + 3, while three separate cells could add up to 3. So large parts give a sum tight bounds.
 *
 * @param variance how much the sum would vary over random grids. Large parts make it small.
 */
record SplitSum(Sum sum, List<Part> parts, long variance) {
  /** Cells that must all differ, and the weight that each of them has. */
  @SuppressWarnings("ArrayRecordComponent")
  record Part(int[] cells, int weight) {}

  /** The best split is hard to find. This takes the best of those by row, column and region. */
  static SplitSum of(Sum sum, Geometry geometry) {
    SplitSum best = by(0, sum, geometry);
    for (int kind = 1; kind < 3; kind++) {
      SplitSum other = by(kind, sum, geometry);
      best = other.variance < best.variance ? other : best;
    }
    return best;
  }

  /** Splits by one kind of house, and then joins small parts to larger ones where it can. */
  private static SplitSum by(int kind, Sum sum, Geometry geometry) {
    List<Part> byHouse = new ArrayList<>();
    int[][] housesOf = geometry.housesOf;
    for (int i = 0; i < sum.cells().length; i++) {
      Part single = new Part(new int[] {sum.cells()[i]}, sum.weights()[i]);
      add(byHouse, single, (a, b) -> housesOf[a][kind] == housesOf[b][kind]);
    }
    byHouse.sort(Comparator.comparingInt(part -> -part.cells.length));
    List<Part> parts = new ArrayList<>();
    byHouse.forEach(part -> add(parts, part, geometry::differ));

    // The variance of k different digits out of n is k (n - k), times a constant that is left out.
    long variance = 0;
    for (Part part : parts) {
      long count = part.cells.length;
      variance += count * (geometry.size - count) * part.weight * part.weight;
    }
    return new SplitSum(sum, parts, variance);
  }

  private interface CellPair {
    boolean fits(int cell, int other);
  }

  /** Joins a part to the first one that it fits, or else adds it to the list. */
  private static void add(List<Part> parts, Part added, CellPair test) {
    for (int i = 0; i < parts.size(); i++) {
      int[] cells = parts.get(i).cells;
      if (parts.get(i).weight == added.weight && allFit(cells, added.cells, test)) {
        int[] both = Arrays.copyOf(cells, cells.length + added.cells.length);
        System.arraycopy(added.cells, 0, both, cells.length, added.cells.length);
        parts.set(i, new Part(both, added.weight));
        return;
      }
    }
    parts.add(added);
  }

  private static boolean allFit(int[] cells, int[] others, CellPair test) {
    for (int cell : cells) {
      for (int other : others) {
        if (!test.fits(cell, other)) {
          return false;
        }
      }
    }
    return true;
  }
}
