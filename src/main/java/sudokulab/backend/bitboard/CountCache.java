package sudokulab.backend.bitboard;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Remembers in how many ways the open cells of two bands can be filled. That depends only on their
 * candidates, which are stored whole, so a hit is never a coincidence. A new entry replaces
 * whatever had its slot, so the memory is fixed.
 *
 * <p>The threads of one count share a cache, or each would solve the same small problems. A slot
 * has a version, which is odd while the slot is written. A reader trusts what it has read only if
 * the version was even, and is still the same afterwards (a sequence lock).
 */
public final class CountCache {
  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

  /** An entry is a key of one long for each digit, and then a state: a version above a count. */
  private static final int KEY = 9;

  private static final int ENTRY = KEY + 1;

  /** Two bands can be filled in about 7.1 billion ways at most, so a count is below this. */
  private static final long ONE_VERSION = 1L << 34;

  private final long[] entries;
  private final int shift;
  private final boolean shared;

  /** Makes a cache of 80 bytes times 2^bits, for one thread or for several. */
  public CountCache(int bits, boolean shared) {
    entries = new long[ENTRY << bits];
    shift = Integer.SIZE - bits;
    this.shared = shared;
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
    long state = shared ? sharedState(at) : entries[at + KEY];
    long differences = state & ONE_VERSION;
    for (int d = 0; d < KEY; d++) {
      differences |= entries[at + d] ^ key[d];
    }
    boolean hit = differences == 0 && (!shared || sharedState(at) == state);
    return hit ? state & (ONE_VERSION - 1) : -1;
  }

  /** No other read may move across this one, in either direction. */
  private long sharedState(int at) {
    VarHandle.acquireFence();
    return (long) WORDS.getAcquire(entries, at + KEY);
  }

  void put(long[] key, int hash, long count) {
    int at = (hash >>> shift) * ENTRY;
    if (shared) {
      putShared(at, key, count);
    } else {
      System.arraycopy(key, 0, entries, at, KEY);
      entries[at + KEY] = count;
    }
  }

  /** Stores nothing if another thread is writing to the slot. */
  private void putShared(int at, long[] key, long count) {
    long even = sharedState(at) & ~ONE_VERSION;
    if (WORDS.compareAndSet(entries, at + KEY, even, even + ONE_VERSION)) {
      VarHandle.storeStoreFence();
      System.arraycopy(key, 0, entries, at, KEY);
      WORDS.setRelease(entries, at + KEY, (even & -ONE_VERSION) + 2 * ONE_VERSION + count);
    }
  }
}
