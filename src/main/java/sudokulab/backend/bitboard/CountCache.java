package sudokulab.backend.bitboard;

/**
 * Remembers in how many ways the open cells of two bands can be filled. That depends only on their
 * candidates, which are stored whole, so a hit is never a coincidence. A new entry replaces
 * whatever had its slot, so the memory is fixed.
 */
final class CountCache {
  /** A key is one long for each digit. */
  private static final int KEY = 9;

  private static final int ENTRY = KEY + 1;

  private final long[] entries;
  private final int shift;

  CountCache(int bits) {
    entries = new long[ENTRY << bits];
    shift = Integer.SIZE - bits;
  }

  static int hash(long[] key) {
    long hash = 0;
    for (int d = 0; d < KEY; d++) {
      hash = Long.rotateLeft(hash, 13) + key[d];
    }
    return (int) (((hash ^ (hash >>> 29)) * 0x9e3779b97f4a7c15L) >>> Integer.SIZE);
  }

  /** Returns the count under a key, or -1. */
  long get(long[] key, int hash) {
    int at = (hash >>> shift) * ENTRY;
    long differences = 0;
    for (int d = 0; d < KEY; d++) {
      differences |= entries[at + d] ^ key[d];
    }
    return differences == 0 ? entries[at + KEY] : -1;
  }

  void put(long[] key, int hash, long count) {
    int at = (hash >>> shift) * ENTRY;
    System.arraycopy(key, 0, entries, at, KEY);
    entries[at + KEY] = count;
  }
}
