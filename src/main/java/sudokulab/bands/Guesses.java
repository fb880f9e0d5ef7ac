package sudokulab.bands;

import static sudokulab.bands.Bands.ALL;
import static sudokulab.bands.Bands.NAKED;

/**
 * Where to guess, and the way back. It takes a cell with two candidates if there is one, and among
 * those the one with the most open peers, where a digit does the most to the rest of the grid.
 */
public final class Guesses {
  /** Each cell's peers in the top and middle bands, indexed by 32 * band + bit. */
  private static final long[] UPPER_PEERS = new long[128];

  private static final int[] LOWER_PEERS = new int[128];

  static {
    for (int cell = 0; cell < 81; cell++) {
      int place = 32 * (cell / 27) + Bands.bitOf(cell);
      for (int peer = 0; peer < 81; peer++) {
        boolean sameBox = cell / 27 == peer / 27 && cell % 9 / 3 == peer % 9 / 3;
        if (!sameBox && cell / 9 != peer / 9 && cell % 9 != peer % 9) {
          continue;
        }
        if (peer < 54) {
          UPPER_PEERS[place] |= 1L << (32 * (peer / 27) + Bands.bitOf(peer));
        } else {
          LOWER_PEERS[place] |= 1 << Bands.bitOf(peer);
        }
      }
    }
  }

  private Guesses() {}

  /**
   * Chooses a cell and its lowest digit in the position at {@code at}, and strikes that candidate,
   * which leaves the position to come back to if the guess fails.
   *
   * @return the guess, for {@link #word} and {@link #mask}
   */
  public static int split(int[] stack, int at) {
    long upperOpen = pair(ALL ^ stack[at + NAKED], ALL ^ stack[at + NAKED + 1]);
    int lowerOpen = ALL ^ stack[at + NAKED + 2];
    long upperPairs = upperOpen & ~pair(crowded(stack, at), crowded(stack, at + 1));
    int lowerPairs = lowerOpen & ~crowded(stack, at + 2);
    boolean anyPair = (upperPairs | lowerPairs) != 0;
    int place =
        anyPair
            ? busiest(upperPairs, lowerPairs, upperOpen, lowerOpen)
            : busiest(upperOpen, lowerOpen, upperOpen, lowerOpen);
    int band = place >>> 5;
    int bit = place & 31;
    int digits = 0;
    for (int d = 0; d < 9; d++) {
      digits |= (stack[at + 3 * d + band] >>> bit & 1) << d;
    }
    int word = 3 * Integer.numberOfTrailingZeros(digits) + band;
    stack[at + word] ^= 1 << bit;
    stack[at + NAKED + band] |= anyPair ? 1 << bit : 0;
    return word << 5 | bit;
  }

  /** Returns the index of the word that a guess changes. */
  public static int word(int guess) {
    return guess >>> 5;
  }

  /** Returns what a guess leaves of its word: in the guessed row, only the guessed cell. */
  public static int mask(int guess) {
    int bit = guess & 31;
    return ~(Bands.FIRST_ROW << (bit / Bands.ROW * Bands.ROW)) | 1 << bit;
  }

  /** Returns the cells with three or more candidates, in the band whose first word is given. */
  private static int crowded(int[] stack, int first) {
    int once = 0;
    int twice = 0;
    int thrice = 0;
    for (int d = 0; d < 9; d++) {
      int cells = stack[first + 3 * d];
      thrice |= twice & cells;
      twice |= once & cells;
      once |= cells;
    }
    return thrice;
  }

  /** The score and the place share one int, so the best is a plain maximum. */
  private static int busiest(long upper, int lower, long upperOpen, int lowerOpen) {
    int best = 0;
    for (long rest = upper; rest != 0; rest &= rest - 1) {
      best = Math.max(best, score(Long.numberOfTrailingZeros(rest), upperOpen, lowerOpen));
    }
    for (int rest = lower; rest != 0; rest &= rest - 1) {
      best = Math.max(best, score(64 + Integer.numberOfTrailingZeros(rest), upperOpen, lowerOpen));
    }
    return best & 127;
  }

  private static int score(int place, long upperOpen, int lowerOpen) {
    int peers =
        Long.bitCount(UPPER_PEERS[place & 127] & upperOpen)
            + Integer.bitCount(LOWER_PEERS[place & 127] & lowerOpen);
    return peers << 7 | place;
  }

  private static long pair(int top, int middle) {
    return top | (long) middle << 32;
  }
}
