package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.FIRST_COLUMN;
import static sudokulab.backend.bitboard.Bands.FIRST_ROW;
import static sudokulab.backend.bitboard.Bands.NAKED;
import static sudokulab.backend.bitboard.Bands.ROW;

/**
 * Finds a digit with only two places in a row or box. That is as good a guess as a cell with two
 * candidates, but slower to find, so it serves where there is no such cell.
 */
final class ConjugatePairs {
  private static final int FIRST_BOX = FIRST_COLUMN * 0b111;

  private ConjugatePairs() {}

  /**
   * Returns 32 * word + bit for one of the two places, or -1 if there is no such pair. The best
   * pair is one whose places would both strike the digit from many peers.
   */
  static int best(int[] stack, int at) {
    int best = -1;
    for (int word = 0; word < NAKED; word++) {
      for (int i = 0; i < 3; i++) {
        best = Math.max(best, score(stack, at, word, FIRST_ROW << (ROW * i)));
        best = Math.max(best, score(stack, at, word, FIRST_BOX << (3 * i)));
      }
    }
    return best < 0 ? -1 : best & 1023;
  }

  private static int score(int[] stack, int at, int word, int house) {
    int places = stack[at + word] & house;
    if (Integer.bitCount(places) != 2) {
      return -1;
    }
    int band = word % 3;
    int top = at + word - band;
    long upper = Peers.upper(stack[top], stack[top + 1]);
    int first = Integer.numberOfTrailingZeros(places);
    int second = Integer.numberOfTrailingZeros(places & (places - 1));
    int struck =
        Peers.count(32 * band + first, upper, stack[top + 2])
            * Peers.count(32 * band + second, upper, stack[top + 2]);
    return struck << 10 | word << 5 | first;
  }
}
