package sudokulab.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;

/**
 * Draws jigsaw regions. It starts from compact ones and lets neighbours trade border cells, which
 * keeps every region its size and in one piece.
 */
final class Regions {
  private static final int TRADES_PER_REGION = 3;

  private final int size;
  private final int[] regionOf;

  /** Starts from a path that winds through bands of rows, cut into equal lengths. */
  private Regions(int size) {
    this.size = size;
    regionOf = new int[size * size];
    int bands = (int) Math.round(Math.sqrt(size));
    for (int cell = 0; cell < regionOf.length; cell++) {
      int row = cell / size;
      int band = ((row + 1) * bands - 1) / size;
      int top = band * size / bands;
      int height = (band + 1) * size / bands - top;
      int column = cell % size;
      int down = column % 2 == 0 ? row - top : top + height - 1 - row;
      regionOf[cell] = top + (column * height + down) / size;
    }
  }

  /** Returns rules with random regions. Not every set of regions can be filled. */
  static Rules draw(int size, Random random) {
    Regions regions = new Regions(size);
    int trades = 0;
    while (trades < TRADES_PER_REGION * size) {
      trades += regions.trade(random) ? 1 : 0;
    }
    return Rules.jigsaw(Arrays.stream(regions.regionOf).boxed().toList());
  }

  private boolean trade(Random random) {
    int offered = random.nextInt(regionOf.length);
    int[] around = Neighbours.of(offered, size);
    int mine = regionOf[offered];
    int theirs = regionOf[around[random.nextInt(around.length)]];
    if (mine == theirs) {
      return false;
    }
    int[] border =
        IntStream.range(0, regionOf.length)
            .filter(cell -> regionOf[cell] == theirs && touches(cell, mine))
            .toArray();
    int taken = border[random.nextInt(border.length)];
    regionOf[offered] = theirs;
    regionOf[taken] = mine;
    if (reach(offered, new BitSet()) == size && reach(taken, new BitSet()) == size) {
      return true;
    }
    regionOf[offered] = mine;
    regionOf[taken] = theirs;
    return false;
  }

  private boolean touches(int cell, int region) {
    return Arrays.stream(Neighbours.of(cell, size)).anyMatch(next -> regionOf[next] == region);
  }

  /** Counts the cells of a region that are joined to this one and not yet seen. */
  private int reach(int cell, BitSet seen) {
    seen.set(cell);
    int count = 1;
    for (int next : Neighbours.of(cell, size)) {
      if (regionOf[next] == regionOf[cell] && !seen.get(next)) {
        count += reach(next, seen);
      }
    }
    return count;
  }
}
