package sudokulab.backend.mrv;

import sudokulab.analysis.Candidates;
import sudokulab.constraint.primitive.Sum;

/**
 * A sum kept by its bounds: no digit may be so far out that the other cells cannot make up for it.
 */
final class SumBounds implements Propagator {
  private final int[] cells;
  private final int[] weights;
  private final long total;

  SumBounds(Sum sum) {
    cells = sum.cells();
    weights = sum.weights();
    total = sum.total();
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    long roomUp = total;
    long roomDown = -total;
    for (int i = 0; i < cells.length; i++) {
      long low = (long) weights[i] * Candidates.lowest(board.digits(cells[i]));
      long high = (long) weights[i] * highest(board.digits(cells[i]));
      roomUp -= Math.min(low, high);
      roomDown += Math.max(low, high);
    }
    if (roomUp < 0 || roomDown < 0) {
      return false;
    }
    for (int i = 0; i < cells.length; i++) {
      long own = board.digits(cells[i]);
      int weight = weights[i];
      long most = Candidates.lowest(own) + steps(weight > 0 ? roomUp : roomDown, weight);
      long least = highest(own) - steps(weight > 0 ? roomDown : roomUp, weight);
      board.keepOnly(cells[i], upTo(most) & ~upTo(least - 1));
    }
    return true;
  }

  /** Division is slow, and nearly all weights are 1 or -1. */
  private static long steps(long room, int weight) {
    return Math.abs(weight) == 1 ? room : room / Math.abs(weight);
  }

  private static int highest(long digits) {
    return Long.SIZE - Long.numberOfLeadingZeros(digits);
  }

  private static long upTo(long digit) {
    return digit < 1 ? 0 : Candidates.all((int) Math.min(digit, Long.SIZE));
  }
}
