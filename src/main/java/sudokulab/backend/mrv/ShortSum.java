package sudokulab.backend.mrv;

import java.util.Arrays;
import sudokulab.constraint.primitive.Sum;

/**
 * A sum with weights of 1 and -1, in which some cells may hold the same digit and others may not.
 * Once few ways are left to fill its cells it tries them all, and until then it keeps the bounds.
 */
final class ShortSum implements Propagator {
  /** The sum of two digits must fit the bits of a {@code long}. */
  private static final int LARGEST_SIZE = 32;

  private static final int MOST_WAYS = 300;

  private final int[] cells;
  private final int[] weights;
  private final long total;
  private final Propagator bounds;

  /** By term, a bit for each term whose digit must differ. */
  private final long[] differs;

  // For each open cell: its term, its digits, the one being tried and those that had a way.
  private final int[] open;
  private final long[] digits;
  private final long[] tried;
  private final long[] kept;
  private int openCount;
  private long required;

  ShortSum(Sum sum, Geometry geometry, Propagator bounds) {
    cells = sum.cells();
    weights = sum.weights();
    total = sum.total();
    this.bounds = bounds;
    differs = new long[cells.length];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < cells.length; j++) {
        differs[i] |= geometry.differ(cells[i], cells[j]) ? 1L << j : 0;
      }
    }
    open = new int[cells.length];
    digits = new long[cells.length];
    tried = new long[cells.length];
    kept = new long[cells.length];
  }

  static boolean takes(Sum sum, int size) {
    return size <= LARGEST_SIZE
        && sum.cells().length <= Long.SIZE
        && Arrays.stream(sum.weights()).allMatch(weight -> Math.abs(weight) == 1);
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    // Digits count from 0 from here on, so that a digit is the index of its bit.
    long rest = total;
    long ways = 1;
    openCount = 0;
    for (int i = 0; i < cells.length && ways <= MOST_WAYS; i++) {
      long own = board.digits(cells[i]);
      rest -= weights[i];
      if (Long.bitCount(own) == 1) {
        rest -= (long) weights[i] * Long.numberOfTrailingZeros(own);
      } else {
        ways *= Long.bitCount(own);
        open[openCount] = i;
        kept[openCount] = 0;
        digits[openCount++] = own;
      }
    }
    if (openCount < 2 || ways > MOST_WAYS) {
      return bounds.narrow(board);
    }
    required = -1;
    if (!fill(0, rest, 0)) {
      return false;
    }
    for (int k = 0; k < openCount; k++) {
      board.keepOnly(cells[open[k]], kept[k]);
    }
    board.require(required, cells);
    return true;
  }

  /** Tries each way for the open cells from the k-th on to make the rest of the sum. */
  private boolean fill(int k, long rest, long used) {
    if (k == openCount - 2) {
      return fillLastTwo(k, rest * weights[open[k]], used);
    }
    long found = 0;
    for (long free = free(k, k); free != 0; free &= free - 1) {
      tried[k] = Long.lowestOneBit(free);
      long term = (long) weights[open[k]] * Long.numberOfTrailingZeros(free);
      found |= fill(k + 1, rest - term, used | tried[k]) ? tried[k] : 0;
    }
    kept[k] |= found;
    return found != 0;
  }

  /** Solves x + y = t, or x - y = t, for all digits at once: by a mirror image, or by a shift. */
  private boolean fillLastTwo(int k, long t, long used) {
    boolean adds = weights[open[k]] == weights[open[k + 1]];
    boolean differ = differ(k, k + 1);
    long x = free(k, k);
    long y = free(k + 1, k);
    if (adds && t >= 0 && t < Long.SIZE) {
      x &= mirror(y, t) & ~(differ && t % 2 == 0 ? 1L << (t / 2) : 0);
      y = mirror(x, t);
    } else if (!adds && Math.abs(t) < LARGEST_SIZE && !(differ && t == 0)) {
      x &= Long.rotateLeft(y, (int) t);
      y = Long.rotateRight(x, (int) t);
    } else {
      return false;
    }
    if (x != 0) {
      kept[k] |= x;
      kept[k + 1] |= y;
      boolean onePair = Long.bitCount(x) == 1 || (adds && Long.bitCount(x | y) == 2);
      required &= used | (onePair ? x | y : 0);
    }
    return x != 0;
  }

  /** Returns t - d for each digit d. */
  private static long mirror(long digits, long t) {
    return Long.reverse(digits) >>> (63 - t);
  }

  /** Returns the digits of the k-th open cell that the first few, as tried, leave it. */
  private long free(int k, int filled) {
    long free = digits[k];
    for (int before = 0; before < filled; before++) {
      free &= differ(k, before) ? ~tried[before] : -1;
    }
    return free;
  }

  private boolean differ(int k, int other) {
    return (differs[open[k]] >>> open[other] & 1) != 0;
  }
}
