package sudokulab.backend.mrv;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The weaker form of {@link CageSum} that {@link Sums#STABLE} uses: all cells keep the same digits.
 */
final class DistinctSum implements Propagator {
  private final int[] cells;
  private final long[] sets;
  private final int[] commonPeers;

  DistinctSum(int[] cells, long[] sets, Geometry geometry) {
    this.cells = cells;
    this.sets = sets;
    commonPeers =
        IntStream.range(0, geometry.housesOf.length)
            .filter(peer -> Arrays.stream(cells).allMatch(cell -> geometry.differ(cell, peer)))
            .toArray();
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    long[] digits = board.choices();
    long once = 0;
    long twice = 0;
    long placed = 0;
    for (int cell : cells) {
      twice |= once & digits[cell];
      once |= digits[cell];
      placed |= Long.bitCount(digits[cell]) == 1 ? digits[cell] : 0;
    }
    long possible = 0;
    long certain = -1;
    for (long set : sets) {
      if ((set & ~once) == 0 && (placed & ~set) == 0 && offersEachCellADigit(set, digits)) {
        possible |= set;
        certain &= set;
      }
    }
    if (possible == 0) {
      return false;
    }
    for (int cell : cells) {
      long onlyHere = digits[cell] & certain & ~twice;
      board.keepOnly(cell, onlyHere != 0 ? Long.lowestOneBit(onlyHere) : possible);
    }
    if ((certain & twice) != 0) {
      for (int peer : commonPeers) {
        board.keepOnly(peer, ~certain);
      }
    }
    return true;
  }

  private boolean offersEachCellADigit(long set, long[] digits) {
    for (int cell : cells) {
      if ((digits[cell] & set) == 0) {
        return false;
      }
    }
    return true;
  }
}
