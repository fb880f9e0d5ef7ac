package sudokulab.backend.bitboard;

/**
 * Looks across the nine digits of one band, whose words lie at {@code first}, {@code first + 3} and
 * so on.
 *
 * <p>The digits go in threes and not in a loop. HotSpot would not unroll it, and starting a loop
 * costs as much as these nine steps.
 */
final class Band {
  private Band() {}

  /** Returns the cells with at least one candidate. */
  static int once(int[] words, int first) {
    return anyOf(words, first) | anyOf(words, first + 9) | anyOf(words, first + 18);
  }

  /** Returns the cells with at least two candidates. */
  static int twice(int[] words, int first) {
    return twoOf(anyOf(words, first), anyOf(words, first + 9), anyOf(words, first + 18))
        | twoOf(words, first)
        | twoOf(words, first + 9)
        | twoOf(words, first + 18);
  }

  /** Returns the cells with at least three candidates, by adding in binary. */
  static int thrice(int[] words, int first) {
    int oddLow = oddOf(words, first);
    int oddMiddle = oddOf(words, first + 9);
    int oddHigh = oddOf(words, first + 18);
    int twoLow = twoOf(words, first);
    int twoMiddle = twoOf(words, first + 9);
    int twoHigh = twoOf(words, first + 18);
    int carry = twoOf(oddLow, oddMiddle, oddHigh);
    int anyTwo = twoLow | twoMiddle | twoHigh;
    return twoOf(twoLow, twoMiddle, twoHigh) | twoOf(anyTwo, carry, oddLow ^ oddMiddle ^ oddHigh);
  }

  /** Returns bit {@code 3 * d} for each digit that may go in any of these cells. */
  static int digitsIn(int[] words, int first, int cells) {
    return threeIn(words, first, cells)
        | threeIn(words, first + 9, cells) << 9
        | threeIn(words, first + 18, cells) << 18;
  }

  /** Strikes every digit from these cells. */
  static void clear(int[] words, int first, int cells) {
    clearThree(words, first, cells);
    clearThree(words, first + 9, cells);
    clearThree(words, first + 18, cells);
  }

  /** Returns 1 if there is any cell, and otherwise 0, without a branch. */
  static int any(int cells) {
    return -cells >>> 31;
  }

  private static int anyOf(int[] words, int at) {
    return words[at] | words[at + 3] | words[at + 6];
  }

  private static int oddOf(int[] words, int at) {
    return words[at] ^ words[at + 3] ^ words[at + 6];
  }

  private static int twoOf(int[] words, int at) {
    return twoOf(words[at], words[at + 3], words[at + 6]);
  }

  private static int twoOf(int a, int b, int c) {
    return (a & b) | ((a | b) & c);
  }

  private static int threeIn(int[] words, int at, int cells) {
    return any(words[at] & cells)
        | any(words[at + 3] & cells) << 3
        | any(words[at + 6] & cells) << 6;
  }

  private static void clearThree(int[] words, int at, int cells) {
    words[at] &= ~cells;
    words[at + 3] &= ~cells;
    words[at + 6] &= ~cells;
  }
}
