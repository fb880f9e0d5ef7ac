package sudokulab.backend.bitboard;

/** Counts a cell's peers within a set of cells. A cell is named by its place: 32 * band + bit. */
final class Peers {
  private static final long[] UPPER = new long[128];
  private static final int[] LOWER = new int[128];

  static {
    for (int cell = 0; cell < 81; cell++) {
      int place = 32 * (cell / 27) + Bands.bitOf(cell);
      for (int peer = 0; peer < 81; peer++) {
        boolean sameBox = cell / 27 == peer / 27 && cell % 9 / 3 == peer % 9 / 3;
        if (peer == cell || !(sameBox || cell / 9 == peer / 9 || cell % 9 == peer % 9)) {
          continue;
        }
        if (peer < 54) {
          UPPER[place] |= 1L << (32 * (peer / 27) + Bands.bitOf(peer));
        } else {
          LOWER[place] |= 1 << Bands.bitOf(peer);
        }
      }
    }
  }

  private Peers() {}

  /** Joins the words of the top and middle bands, so that a bit's index is its place. */
  static long upper(int top, int middle) {
    return top | (long) middle << 32;
  }

  /** Returns the peers of a cell within the top and middle bands. */
  static long inUpper(int place) {
    return UPPER[place & 127];
  }

  static int count(int place, long upper, int lower) {
    return Long.bitCount(UPPER[place & 127] & upper) + Integer.bitCount(LOWER[place & 127] & lower);
  }
}
