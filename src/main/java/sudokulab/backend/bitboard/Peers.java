package sudokulab.backend.bitboard;

/** Counts a cell's peers within a set of cells. A cell is named by its place: 32 * band + bit. */
final class Peers {
  static final PeerScores SCORES;

  private static final long[] UPPER = new long[128];
  private static final int[] LOWER = new int[128];
  private static final long[] UNSEEN = new long[128];

  static {
    int[] places = new int[81];
    for (int cell = 0; cell < 81; cell++) {
      places[cell] = 32 * (cell / 27) + Bands.bitOf(cell);
    }
    SCORES = new PeerScores(places);
    for (int place : places) {
      UPPER[place] = SCORES.peers(place, 0);
      LOWER[place] = (int) SCORES.peers(place, 1);
      UNSEEN[place] = place < Long.SIZE ? ~(UPPER[place] | 1L << place) : -1;
    }
  }

  private Peers() {}

  /** Joins the words of the top and middle bands, so that a bit's index is its place. */
  static long upper(int top, int middle) {
    return top | (long) middle << 32;
  }

  /** Returns the top and middle bands without a cell and its peers. Place 64 leaves them whole. */
  static long unseen(int place) {
    return UNSEEN[place & 127];
  }

  static int count(int place, long upper, int lower) {
    return Long.bitCount(UPPER[place & 127] & upper) + Integer.bitCount(LOWER[place & 127] & lower);
  }
}
