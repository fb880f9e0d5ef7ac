package sudokulab.explain.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * N things that have only N options between them, and so use them all up. Naked subsets (cells and
 * their digits), hidden subsets (digits and their places) and fish (lines and their places) are all
 * this pattern.
 *
 * @param members the set of things, with bit i for thing i
 * @param options the union of their options
 */
record Pigeonhole(long members, long options) {
  /** Gives the options of each of nine things. A thing with none is settled, and takes no part. */
  @FunctionalInterface
  interface Options {
    long of(int thing);
  }

  /** Returns each group of {@code count} things whose options some other thing also has. */
  static List<Pigeonhole> find(int count, Options options) {
    long[] each = new long[ClassicHouses.SIZE];
    Arrays.setAll(each, options::of);
    List<Pigeonhole> found = new ArrayList<>();
    new Pigeonhole(0, 0).extend(0, count, each, found);
    return found;
  }

  private void extend(int from, int count, long[] each, List<Pigeonhole> found) {
    if (Long.bitCount(members) == count) {
      if (hasRival(each)) {
        found.add(this);
      }
      return;
    }
    for (int thing = from; thing < each.length; thing++) {
      long union = options | each[thing];
      if (each[thing] != 0 && Long.bitCount(union) <= count) {
        new Pigeonhole(members | 1L << thing, union).extend(thing + 1, count, each, found);
      }
    }
  }

  private boolean hasRival(long[] each) {
    for (int thing = 0; thing < each.length; thing++) {
      if ((members >> thing & 1) == 0 && (each[thing] & options) != 0) {
        return true;
      }
    }
    return false;
  }
}
