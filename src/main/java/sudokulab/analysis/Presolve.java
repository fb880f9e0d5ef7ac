package sudokulab.analysis;

import java.util.Arrays;
import java.util.List;

/** Places naked and hidden singles before a search, so that the search has fewer candidates. */
public final class Presolve {
  private Presolve() {}

  /**
   * Strikes digits until no single is left. Returns false at a dead end.
   *
   * @param digits by cell, its set of digits
   */
  public static boolean placeSingles(long[] digits, List<int[]> houses) {
    long[] before;
    do {
      before = digits.clone();
      for (int[] house : houses) {
        if (!placeSingles(digits, house)) {
          return false;
        }
      }
    } while (!Arrays.equals(before, digits));
    return true;
  }

  /** Does the same once, for one house. */
  public static boolean placeSingles(long[] digits, int[] house) {
    long placed = 0;
    long once = 0;
    long twice = 0;
    for (int cell : house) {
      if (Long.bitCount(digits[cell]) <= 1) {
        if ((digits[cell] & ~placed) == 0) {
          return false;
        }
        placed |= digits[cell];
      }
      twice |= once & digits[cell];
      once |= digits[cell];
    }
    for (int cell : house) {
      long hidden = digits[cell] & ~twice;
      if (Long.bitCount(hidden) > 1) {
        return false;
      }
      if (Long.bitCount(digits[cell]) > 1) {
        digits[cell] = hidden != 0 ? hidden : digits[cell] & ~placed;
      }
    }
    return Long.bitCount(once) == house.length;
  }
}
