package sudokulab.backend.mrv;

import sudokulab.constraint.primitive.Pair;

/** A table on two cells: a digit stays while the other cell has a partner for it. */
final class PairSupport implements Propagator {
  private final int first;
  private final int second;
  private final long[] partners;

  PairSupport(Pair pair) {
    first = pair.first();
    second = pair.second();
    partners = pair.partners();
  }

  static boolean forbidsEqualDigits(Pair pair) {
    for (int digit = 1; digit <= pair.partners().length; digit++) {
      if (pair.allows(digit, digit)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int[] cells() {
    return new int[] {first, second};
  }

  @Override
  public boolean narrow(Board board) {
    long firstKept = 0;
    long secondKept = 0;
    for (long rest = board.digits(first); rest != 0; rest &= rest - 1) {
      long supports = partners[Long.numberOfTrailingZeros(rest)] & board.digits(second);
      firstKept |= supports == 0 ? 0 : Long.lowestOneBit(rest);
      secondKept |= supports;
    }
    if (firstKept == 0) {
      return false;
    }
    board.keepOnly(first, firstKept);
    board.keepOnly(second, secondKept);
    return true;
  }
}
