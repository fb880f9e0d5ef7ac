package sudokulab.backend.mrv;

/**
 * A sum over cells whose digits all differ. It tries each set of digits that makes the sum as a
 * small house of its own, with naked and hidden singles, and keeps what some set leaves.
 */
final class CageSum implements Propagator {
  private final int[] cells;
  private final long[] sets;

  // For each open cell: its number, its digits, those that one set leaves and those that any does.
  private final int[] open;
  private final long[] digits;
  private final long[] left;
  private final long[] kept;
  private int openCount;

  /** By cell, the digits that the last call left. Its own strikes wake it, to no purpose. */
  private final long[] last;

  CageSum(int[] cells, long[] sets) {
    this.cells = cells;
    this.sets = sets;
    open = new int[cells.length];
    digits = new long[cells.length];
    left = new long[cells.length];
    last = new long[cells.length];
    kept = new long[cells.length];
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    if (isAsLeft(board)) {
      return true;
    }
    long placed = 0;
    long offered = 0;
    openCount = 0;
    for (int cell : cells) {
      long own = board.digits(cell);
      offered |= own;
      if (Long.bitCount(own) == 1) {
        placed |= own;
      } else {
        open[openCount] = cell;
        kept[openCount] = 0;
        digits[openCount++] = own;
      }
    }
    boolean possible = false;
    long required = ~placed;
    for (long set : sets) {
      if (((set & ~offered) | (placed & ~set)) == 0 && fits(set ^ placed)) {
        possible = true;
        required &= set;
      }
    }
    if (possible) {
      for (int i = 0; i < openCount; i++) {
        board.keepOnly(open[i], kept[i]);
      }
      for (int i = 0; i < cells.length; i++) {
        last[i] = board.digits(cells[i]);
      }
      board.require(required, cells);
    }
    return possible;
  }

  private boolean isAsLeft(Board board) {
    long changed = 0;
    for (int i = 0; i < cells.length; i++) {
      changed |= board.digits(cells[i]) ^ last[i];
    }
    return changed == 0;
  }

  /** Returns whether the open cells may hold just these digits, and if so keeps the ways. */
  private boolean fits(long set) {
    long once = 0;
    long twice = 0;
    long naked = 0;
    for (int i = 0; i < openCount; i++) {
      long own = digits[i] & set;
      if (Long.bitCount(own) <= 1) {
        if ((own & ~naked) == 0) {
          return false;
        }
        naked |= own;
      }
      twice |= once & own;
      once |= own;
    }
    for (int i = 0; i < openCount; i++) {
      long own = digits[i] & set;
      long hidden = own & ~twice;
      left[i] = hidden != 0 ? hidden : own & ~(Long.bitCount(own) == 1 ? 0 : naked);
      if (left[i] == 0 || Long.bitCount(hidden) > 1) {
        return false;
      }
    }
    for (int i = 0; i < openCount; i++) {
      kept[i] |= left[i];
    }
    return true;
  }
}
