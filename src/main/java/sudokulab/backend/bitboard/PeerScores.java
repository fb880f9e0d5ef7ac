package sudokulab.backend.bitboard;

/**
 * Rates the cells of a 9x9 as places to guess, by their open peers. A guess strikes its digit from
 * those, so they count for it: 2 in its box, and 1 elsewhere. But the peers in its two triads, the
 * row and the column within its box, count 1 against it. With none open there, the digit that is
 * not guessed loses a whole triad, and locked candidates follow.
 *
 * <p>A set of cells is two longs, and a cell is named by its bit, from 0 to 127.
 */
public final class PeerScores {
  // A cell has three sets in the table, each as its low and then its high part.
  private static final int PEERS = 0;
  private static final int TRIADS = 2;
  private static final int REST_OF_BOX = 4;
  private static final int ENTRY = 8;

  private final long[] table = new long[128 * ENTRY];

  /** Takes the bit of each cell, in reading order. */
  public PeerScores(int[] bits) {
    for (int part = 0; part < 2; part++) {
      long[] rows = new long[9];
      long[] columns = new long[9];
      long[] boxes = new long[9];
      for (int cell = 0; cell < 81; cell++) {
        long bit = bits[cell] / Long.SIZE == part ? 1L << bits[cell] : 0;
        rows[cell / 9] |= bit;
        columns[cell % 9] |= bit;
        boxes[boxOf(cell)] |= bit;
      }
      for (int cell = 0; cell < 81; cell++) {
        long lines = rows[cell / 9] | columns[cell % 9];
        long self = rows[cell / 9] & columns[cell % 9];
        long box = boxes[boxOf(cell)];
        int at = bits[cell] * ENTRY + part;
        table[at + PEERS] = (lines | box) ^ self;
        table[at + TRIADS] = (lines & box) ^ self;
        table[at + REST_OF_BOX] = box & ~lines;
      }
    }
  }

  /** Returns the best cell of a set. The score and the cell share one int, which is maximised. */
  public int best(long low, long high, long lowOpen, long highOpen) {
    int best = 0;
    for (long rest = low; rest != 0; rest &= rest - 1) {
      best = Math.max(best, scored(Long.numberOfTrailingZeros(rest), lowOpen, highOpen));
    }
    for (long rest = high; rest != 0; rest &= rest - 1) {
      best = Math.max(best, scored(64 + Long.numberOfTrailingZeros(rest), lowOpen, highOpen));
    }
    return best & 127;
  }

  /** Returns the low or the high part of a cell's peers. */
  long peers(int cell, int part) {
    return table[cell * ENTRY + PEERS + part];
  }

  private int scored(int cell, long lowOpen, long highOpen) {
    return (score(cell * ENTRY + 1, highOpen) + score(cell * ENTRY, lowOpen)) << 7 | cell;
  }

  /** Adding 1 for a closed peer ranks the cells as taking 1 off for an open one does. */
  private int score(int at, long open) {
    return Long.bitCount(open & table[at + REST_OF_BOX])
        + Long.bitCount(table[at + PEERS] & (open ^ table[at + TRIADS]));
  }

  private static int boxOf(int cell) {
    return cell / 27 * 3 + cell % 9 / 3;
  }
}
