package sudokulab.backend.simd;

import java.util.Arrays;
import sudokulab.backend.bitboard.PeerScores;

/**
 * The guesses of one lane that have candidates left to try. It guesses in a cell with the fewest
 * candidates, and among those by {@link PeerScores}.
 */
final class GuessStack {
  /** An entry is the two parts of the open cells, and then the cell below its candidates. */
  private static final int ENTRY = 3;

  private long[] entries = new long[8 * ENTRY];
  private int top;

  void clear() {
    top = 0;
  }

  /** Guesses in a lane that has just been swept. Returns false if it has no open cell. */
  boolean guess(Lane lane) {
    long lowOpen = lane.low(LaneWords.OPEN);
    long highOpen = lane.high(LaneWords.OPEN);
    if ((lowOpen | highOpen) == 0) {
      return false;
    }
    long lowPairs = lowOpen & ~lane.low(LaneWords.THRICE);
    long highPairs = highOpen & ~lane.high(LaneWords.THRICE);
    int cell =
        (lowPairs | highPairs) != 0
            ? BoxCells.SCORES.best(lowPairs, highPairs, lowOpen, highOpen)
            : withoutPairs(lane, lowOpen, highOpen);
    int candidates = lane.candidates(cell);
    if (top == entries.length) {
      entries = Arrays.copyOf(entries, 2 * top);
    }
    entries[top] = lowOpen;
    entries[top + 1] = highOpen;
    entries[top + 2] = (long) candidates << 7 | cell;
    top += ENTRY;
    lane.place(cell, Integer.numberOfTrailingZeros(candidates));
    return true;
  }

  /** Moves the last guess on to its next candidate. Returns false if there is no guess left. */
  boolean backtrack(Lane lane) {
    if (top == 0) {
      return false;
    }
    int choice = (int) entries[top - 1];
    int cell = choice & 127;
    int candidates = choice >>> 7;
    lane.undo(cell, Integer.numberOfTrailingZeros(candidates), entries[top - 3], entries[top - 2]);
    candidates &= candidates - 1;
    lane.place(cell, Integer.numberOfTrailingZeros(candidates));
    entries[top - 1] = (long) candidates << 7 | cell;
    if (Integer.bitCount(candidates) == 1) {
      top -= ENTRY;
    }
    return true;
  }

  /** Hands its first guess, whose other candidates lead to the most work, to an empty stack. */
  boolean shareWith(GuessStack other) {
    if (top == 0) {
      return false;
    }
    top -= ENTRY;
    other.top = ENTRY;
    System.arraycopy(entries, 0, other.entries, 0, ENTRY);
    System.arraycopy(entries, ENTRY, entries, 0, top);
    return true;
  }

  private static int withoutPairs(Lane lane, long lowOpen, long highOpen) {
    long[] fewest = new long[2];
    for (int count = 3; fewest[0] == 0 && fewest[1] == 0; count++) {
      for (int inBox = 0; inBox < 9; inBox++) {
        long boxes = LaneWords.BOXES & ~Lane.differs(lane.candidateCounts(inBox), count);
        fewest[inBox / LaneWords.GROUP] |= boxes << (inBox % LaneWords.GROUP);
      }
      fewest[0] &= lowOpen;
      fewest[1] &= highOpen;
    }
    return BoxCells.SCORES.best(fewest[0], fewest[1], lowOpen, highOpen);
  }
}
