package sudokulab.backend.mrv;

import java.util.List;
import java.util.stream.Stream;
import sudokulab.analysis.Candidates;

/**
 * A sum kept by its bounds: no digit may be so far out that the other cells cannot make up for it.
 */
final class SumBounds implements SumRule {
  /** The cells that are added, and then those that are subtracted. */
  private final int[] cells;

  private final int added;
  private final long total;

  private SumBounds(int[] cells, int added, long total) {
    this.cells = cells;
    this.added = added;
    this.total = total;
  }

  static SumBounds of(List<Integer> plus, List<Integer> minus, long total) {
    int[] cells = Stream.concat(plus.stream(), minus.stream()).mapToInt(cell -> cell).toArray();
    return new SumBounds(cells, plus.size(), total);
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    long[] digits = board.choices();
    long roomUp = total;
    long roomDown = -total;
    for (int i = 0; i < cells.length; i++) {
      int low = Candidates.lowest(digits[cells[i]]);
      int high = highest(digits[cells[i]]);
      roomUp -= i < added ? low : -high;
      roomDown += i < added ? high : -low;
    }
    if (roomUp < 0 || roomDown < 0) {
      return false;
    }
    for (int i = 0; i < cells.length; i++) {
      long own = digits[cells[i]];
      long most = Candidates.lowest(own) + (i < added ? roomUp : roomDown);
      long least = highest(own) - (i < added ? roomDown : roomUp);
      board.keepOnly(cells[i], upTo(most) & ~upTo(least - 1));
    }
    return true;
  }

  private static int highest(long digits) {
    return Long.SIZE - Long.numberOfLeadingZeros(digits);
  }

  private static long upTo(long digit) {
    return digit < 1 ? 0 : Candidates.all((int) Math.min(digit, Long.SIZE));
  }
}
