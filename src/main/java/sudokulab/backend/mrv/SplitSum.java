package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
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

  /** The best split is hard to find. This tries one by regions, and one by any houses. */
  static SplitSum of(Sum sum, Geometry geometry) {
    SplitSum byRegions = by(house -> house / geometry.size == 2, sum, geometry);
    SplitSum byHouses = by(house -> true, sum, geometry);
    return byHouses.variance < byRegions.variance ? byHouses : byRegions;
  }

  /** Again and again, takes the cells of the house that has most of those that are left. */
  private static SplitSum by(IntPredicate usable, Sum sum, Geometry geometry) {
    List<Part> parts = new ArrayList<>();
    Map<Integer, BitSet> cellsByWeight = new TreeMap<>();
    for (int i = 0; i < sum.cells().length; i++) {
      cellsByWeight.computeIfAbsent(sum.weights()[i], any -> new BitSet()).set(sum.cells()[i]);
    }
    cellsByWeight.forEach(
        (weight, left) -> {
          while (!left.isEmpty()) {
            int[] house = geometry.houses[fullestHouse(usable, left, geometry)];
            join(parts, new Part(take(house, left), weight), geometry);
          }
        });

    // The variance of k different digits out of n is k (n - k), times a constant that is left out.
    long variance = 0;
    for (Part part : parts) {
      long count = part.cells.length;
      variance += count * (geometry.size - count) * part.weight * part.weight;
    }
    return new SplitSum(sum, parts, variance);
  }

  private static int fullestHouse(IntPredicate usable, BitSet cells, Geometry geometry) {
    int[] counts = new int[geometry.houses.length];
    int fullest = 0;
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      for (int house : geometry.housesOf[cell]) {
        if (usable.test(house) && ++counts[house] > counts[fullest]) {
          fullest = house;
        }
      }
    }
    return fullest;
  }

  /** Removes the cells of a house from a set, and returns those that were in it. */
  private static int[] take(int[] house, BitSet left) {
    int[] taken = new int[house.length];
    int count = 0;
    for (int cell : house) {
      if (left.get(cell)) {
        left.clear(cell);
        taken[count++] = cell;
      }
    }
    return Arrays.copyOf(taken, count);
  }

  /** Joins a part to the first one from which all its cells differ, or else adds it to the list. */
  private static void join(List<Part> parts, Part added, Geometry geometry) {
    for (int i = 0; i < parts.size(); i++) {
      int[] cells = parts.get(i).cells;
      int[] both = Arrays.copyOf(cells, cells.length + added.cells.length);
      System.arraycopy(added.cells, 0, both, cells.length, added.cells.length);
      if (parts.get(i).weight == added.weight && geometry.allDiffer(both)) {
        parts.set(i, new Part(both, added.weight));
        return;
      }
    }
    parts.add(added);
  }
}
