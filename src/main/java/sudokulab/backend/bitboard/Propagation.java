package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.NAKED;

/**
 * Applies the {@link Deductions} to one position until nothing more follows. It visits only the
 * words that changed, and tries the cheapest deduction first.
 *
 * <p>A set of words is an int with one bit for each. A method that returns one returns the words
 * that it changed, or a negative number at a dead end.
 */
final class Propagation {
  static final int EVERY_WORD = (1 << NAKED) - 1;

  private static final int DEAD_END = Integer.MIN_VALUE;

  // Each word's band, and the same digit's words in the other two bands.
  private static final int[] BAND = new int[32];
  private static final int[] BELOW = new int[32];
  private static final int[] ABOVE = new int[32];

  static {
    for (int word = 0; word < NAKED; word++) {
      BAND[word] = word % 3;
      BELOW[word] = word / 3 * 3 + (word + 1) % 3;
      ABOVE[word] = word / 3 * 3 + (word + 2) % 3;
    }
  }

  private Propagation() {}

  /** Establishes what the rest relies on: each cell marked naked has cleared its digit's row. */
  static void placeNakedCells(int[] words) {
    for (int word = 0; word < NAKED; word++) {
      words[word] = Deductions.placeNaked(words[word], words[NAKED + BAND[word]]);
    }
  }

  /** Follows up a change to some words, and returns false at a dead end. */
  static boolean settle(int[] words, int changedWords) {
    int changed = changedWords;
    while (changed > 0) {
      changed = revise(words, changed);
      if (changed == 0) {
        changed = nakedSingles(words, 0) | nakedSingles(words, 1) | nakedSingles(words, 2);
      }
      if (changed == 0) {
        changed = lockColumns(words);
      }
    }
    return changed == 0;
  }

  /** Locked candidates and hidden singles, as far as each changed word shows them by itself. */
  private static int revise(int[] words, int changedWords) {
    int changed = changedWords;
    // Going through a copy of the set lets the processor start a word before the last is done.
    for (int rest = changedWords; rest != 0; rest &= rest - 1) {
      int word = Integer.numberOfTrailingZeros(rest) & 31;
      int cells = Tables.lockTriads(words[word]);
      if (cells == 0) {
        return DEAD_END;
      }
      int lost = Tables.pointedAt(cells);
      changed |= strike(words, BELOW[word], lost) | strike(words, ABOVE[word], lost);
      int band = BAND[word];
      int taken = Deductions.aloneInRow(cells) & ~words[NAKED + band];
      if (taken != 0) {
        words[NAKED + band] |= taken;
        changed |= Band.digitsIn(words, band, taken) << band;
        Band.clear(words, band, taken);
      }
      words[word] = cells;
      changed &= ~(1 << word);
    }
    return changed;
  }

  private static int nakedSingles(int[] words, int band) {
    if (Band.once(words, band) != ALL) {
      return DEAD_END;
    }
    int naked = ALL ^ Band.twice(words, band) ^ words[NAKED + band];
    if (naked == 0) {
      return 0;
    }
    words[NAKED + band] |= naked;
    int changed = Band.digitsIn(words, band, naked) << band;
    for (int rest = changed; rest != 0; rest &= rest - 1) {
      int word = Integer.numberOfTrailingZeros(rest);
      words[word] = Deductions.placeNaked(words[word], naked);
    }
    return changed;
  }

  /** What takes all three bands to see: a column that has the digit in only one of them. */
  private static int lockColumns(int[] words) {
    int changed = 0;
    for (int top = 0; top < NAKED; top += 3) {
      int columns = Deductions.columns(words[top], words[top + 1], words[top + 2]);
      int lost = columns ^ Deductions.lockColumns(columns);
      for (int band = 0; lost != 0 && band < 3; band++) {
        changed |= strike(words, top + band, Deductions.inColumns(ALL, lost, band));
      }
    }
    return changed;
  }

  private static int strike(int[] words, int word, int lost) {
    int cells = words[word];
    words[word] = cells & ~lost;
    return Band.any(cells & lost) << word;
  }
}
