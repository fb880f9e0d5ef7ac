package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.NAKED;

import java.util.function.BooleanSupplier;

/**
 * Counts the ways to fill the last two bands. Their cells fit one long, so a position is just nine:
 * for each digit, the open cells where it may go. Nearly every guess here leads to a solution, so
 * it deduces only singles, which costs a fraction of {@link Propagation}.
 */
final class TwoBandCounter {
  private static final int DIGITS = 9;
  private static final long FIRST_BAND = Bands.ALL;
  private static final long DEAD_END = -1;

  private final long[][] positions = new long[55][DIGITS];
  private final CountCache cache;
  private final BooleanSupplier mayGuess;

  /** The solutions found so far. */
  long count;

  TwoBandCounter(CountCache cache, BooleanSupplier mayGuess) {
    this.cache = cache;
    this.mayGuess = mayGuess;
  }

  /** Takes two bands from a position whose other band is full, and returns a hash of them. */
  int load(int[] words, int first, int second) {
    long open = ~Peers.upper(words[NAKED + first], words[NAKED + second]);
    for (int d = 0; d < DIGITS; d++) {
      positions[0][d] = open & Peers.upper(words[3 * d + first], words[3 * d + second]);
    }
    return CountCache.hash(positions[0]);
  }

  /** Adds the solutions of what was loaded to the count. Returns false if it may not go on. */
  boolean countLoaded() {
    long open = 0;
    for (long cells : positions[0]) {
      open |= cells;
    }
    return visit(0, open);
  }

  private boolean visit(int depth, long open) {
    if (Long.bitCount(open) <= 4) {
      // Four open cells with no single are a rectangle, whose two digits may swap.
      count += open == 0 ? 1 : 2;
      return true;
    }
    long[] position = positions[depth];
    int hash = CountCache.hash(position);
    long known = cache.get(position, hash);
    if (known >= 0) {
      count += known;
      return true;
    }
    if (!mayGuess.getAsBoolean()) {
      return false;
    }
    long before = count;
    long[] next = positions[depth + 1];
    int cell = choose(position, open);
    for (int digits = digitsAt(position, cell); digits != 0; digits &= digits - 1) {
      for (int d = 0; d < DIGITS; d++) {
        next[d] = position[d] & ~(1L << cell);
      }
      next[Integer.numberOfTrailingZeros(digits)] |= 1L << cell;
      long left = placeSingles(next, open, 1L << cell);
      if (left != DEAD_END && !visit(depth + 1, left)) {
        return false;
      }
    }
    cache.put(position, hash, count - before);
    return true;
  }

  /** Picks a cell of the first band that is still open, with two candidates if it can. */
  private static int choose(long[] position, long open) {
    long once = 0;
    long twice = 0;
    long thrice = 0;
    for (int d = 0; d < DIGITS; d++) {
      thrice |= twice & position[d];
      twice |= once & position[d];
      once |= position[d];
    }
    long band = (open & FIRST_BAND) != 0 ? open & FIRST_BAND : open;
    long pairs = band & ~thrice;
    return Long.numberOfTrailingZeros(pairs != 0 ? pairs : band);
  }

  private static int digitsAt(long[] position, int cell) {
    int digits = 0;
    for (int d = 0; d < DIGITS; d++) {
      digits |= bit(position[d], cell) << d;
    }
    return digits;
  }

  private static int bit(long cells, int cell) {
    return (int) (cells >>> cell) & 1;
  }

  /**
   * Fills the cells that have one candidate until there are none, and returns those left open. Each
   * round fills at most one cell for each digit, which takes no branch.
   */
  private static long placeSingles(long[] position, long stillOpen, long first) {
    long open = stillOpen;
    long singles = first;
    while (singles != 0) {
      long once = 0;
      long twice = 0;
      for (int d = 0; d < DIGITS; d++) {
        long own = position[d] & singles;
        long cells = position[d] & Peers.unseen(Long.numberOfTrailingZeros(own));
        position[d] = cells;
        open ^= own & -own;
        twice |= once & cells;
        once |= cells;
      }
      if (once != open) {
        return DEAD_END;
      }
      singles = once ^ twice;
    }
    return open;
  }
}
