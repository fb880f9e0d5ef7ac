package sudokulab.backend.simd;

import static sudokulab.backend.simd.LaneWords.COLUMNS;
import static sudokulab.backend.simd.LaneWords.DEAD_END;
import static sudokulab.backend.simd.LaneWords.ONCE;
import static sudokulab.backend.simd.LaneWords.OPEN;
import static sudokulab.backend.simd.LaneWords.PLACED;
import static sudokulab.backend.simd.LaneWords.ROWS;
import static sudokulab.backend.simd.LaneWords.SINGLE;
import static sudokulab.backend.simd.LaneWords.STEP;
import static sudokulab.backend.simd.LaneWords.THRICE;
import static sudokulab.backend.simd.LaneWords.TWICE;
import static sudokulab.backend.simd.LaneWords.UNDONE;
import static sudokulab.backend.simd.LaneWords.nextInBand;
import static sudokulab.backend.simd.LaneWords.nextInStack;

/**
 * One deduction about one digit, in every box of every lane. Nothing here branches or looks up a
 * table, so the JIT compiler turns each loop into vector instructions.
 *
 * <p>It does so only if all offsets are constants, which is why rows and columns have a loop each,
 * and if {@code -XX:LoopUnrollLimit} admits a loop of that size. Every helper must be inlined, and
 * that is sure only for a tiny one or one that the loop itself calls. Even the order of the
 * operands can matter, so run {@code SweepBenchmark} after any change.
 *
 * <p>The time to compile a loop grows with about the square of its loads and stores, and a short
 * run waits for it. So each loop is small, and most load all their words before they store any.
 */
enum Pass {
  /**
   * Where a cell has only this digit, strikes the box's other rows. Two such cells in one box
   * strike each other, which shows the contradiction.
   */
  NAKED_IN_ROWS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long top = inRow(digit, cells, g, SINGLE) & digit[g + ROWS];
        long middle = inRow(digit, cells, g, SINGLE + 3 * STEP) & digit[g + ROWS + STEP];
        long bottom = inRow(digit, cells, g, SINGLE + 6 * STEP) & digit[g + ROWS + 2 * STEP];
        strikeOthers(digit, g + ROWS, top, middle, bottom);
      }
    }
  },

  NAKED_IN_COLUMNS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long left = inColumn(digit, cells, g, SINGLE) & digit[g + COLUMNS];
        long middle = inColumn(digit, cells, g, SINGLE + STEP) & digit[g + COLUMNS + STEP];
        long right = inColumn(digit, cells, g, SINGLE + 2 * STEP) & digit[g + COLUMNS + 2 * STEP];
        strikeOthers(digit, g + COLUMNS, left, middle, right);
      }
    }
  },

  /**
   * In a lane that has gone back, lifts the digit from the cells that are open again, and gives it
   * all of each box where it is not placed. The passes that follow find again what still holds,
   * which is quicker than saving it at each guess.
   */
  UNDO {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long top = digit[g + ROWS];
        long middle = digit[g + ROWS + STEP];
        long bottom = digit[g + ROWS + 2 * STEP];
        long placed =
            digit[g + PLACED]
                & ~((top & inRow(digit, cells, g, OPEN))
                    | (middle & inRow(digit, cells, g, OPEN + 3 * STEP))
                    | (bottom & inRow(digit, cells, g, OPEN + 6 * STEP)));
        long free = ~placed & cells[g + UNDONE];
        allow(digit, g + COLUMNS, free);
        store(digit, g + ROWS, top | free, middle | free, bottom | free);
        digit[g + PLACED] = placed;
      }
    }
  },

  /** Strikes the rows that have no open cell for the digit. */
  FULL_ROWS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        digit[g + ROWS] &= inRow(digit, cells, g, OPEN) | digit[g + PLACED];
        digit[g + ROWS + STEP] &= inRow(digit, cells, g, OPEN + 3 * STEP) | digit[g + PLACED];
        digit[g + ROWS + 2 * STEP] &= inRow(digit, cells, g, OPEN + 6 * STEP) | digit[g + PLACED];
      }
    }
  },

  FULL_COLUMNS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        int at = g + COLUMNS;
        digit[at] &= inColumn(digit, cells, g, OPEN) | digit[g + PLACED];
        digit[at + STEP] &= inColumn(digit, cells, g, OPEN + STEP) | digit[g + PLACED];
        digit[at + 2 * STEP] &= inColumn(digit, cells, g, OPEN + 2 * STEP) | digit[g + PLACED];
      }
    }
  },

  /**
   * Locked candidates, both ways. The three boxes of a band have the digit in different rows, so a
   * box keeps a row only if the two other boxes can take the two other rows.
   */
  LOCK_ROWS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long top = digit[g + ROWS];
        long middle = digit[g + ROWS + STEP];
        long bottom = digit[g + ROWS + 2 * STEP];
        long a = top & restOfBandTakes(middle, bottom);
        long b = middle & restOfBandTakes(top, bottom);
        long c = bottom & restOfBandTakes(top, middle);
        keep(digit, cells, g, ROWS, a, b, c);
      }
    }
  },

  LOCK_COLUMNS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long left = digit[g + COLUMNS];
        long middle = digit[g + COLUMNS + STEP];
        long right = digit[g + COLUMNS + 2 * STEP];
        long a = left & restOfStackTakes(middle, right);
        long b = middle & restOfStackTakes(left, right);
        long c = right & restOfStackTakes(left, middle);
        keep(digit, cells, g, COLUMNS, a, b, c);
      }
    }
  },

  /** Places the digit where it has one row and one column left. */
  HIDDEN_SINGLES {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        digit[g + PLACED] = justOne(digit, g + ROWS) & justOne(digit, g + COLUMNS);
      }
    }
  },

  /** Takes the digit's cells from the other digits. */
  CLOSE_CELLS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long placed = digit[g + PLACED];
        long left = ~(placed & digit[g + COLUMNS]);
        long middle = ~(placed & digit[g + COLUMNS + STEP]);
        long right = ~(placed & digit[g + COLUMNS + 2 * STEP]);
        long top = ~digit[g + ROWS];
        long centre = ~digit[g + ROWS + STEP];
        long bottom = ~digit[g + ROWS + 2 * STEP];
        keepOnly(cells, g + OPEN, top | left, top | middle, top | right);
        keepOnly(cells, g + OPEN + 3 * STEP, centre | left, centre | middle, centre | right);
        keepOnly(cells, g + OPEN + 6 * STEP, bottom | left, bottom | middle, bottom | right);
      }
    }
  },

  /** Adds the digit to each cell's count of candidates. Each row of a box has its own pass. */
  COUNT_TOP_CELLS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long left = digit[g + ROWS] & digit[g + COLUMNS];
        long middle = digit[g + ROWS] & digit[g + COLUMNS + STEP];
        long right = digit[g + ROWS] & digit[g + COLUMNS + 2 * STEP];
        count(cells, g, left);
        count(cells, g + STEP, middle);
        count(cells, g + 2 * STEP, right);
      }
    }
  },

  COUNT_MIDDLE_CELLS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long left = digit[g + ROWS + STEP] & digit[g + COLUMNS];
        long middle = digit[g + ROWS + STEP] & digit[g + COLUMNS + STEP];
        long right = digit[g + ROWS + STEP] & digit[g + COLUMNS + 2 * STEP];
        count(cells, g + 3 * STEP, left);
        count(cells, g + 4 * STEP, middle);
        count(cells, g + 5 * STEP, right);
      }
    }
  },

  COUNT_BOTTOM_CELLS {
    @Override
    void run(long[] digit, long[] cells, int groups) {
      for (int g = 0; g < groups; g++) {
        long left = digit[g + ROWS + 2 * STEP] & digit[g + COLUMNS];
        long middle = digit[g + ROWS + 2 * STEP] & digit[g + COLUMNS + STEP];
        long right = digit[g + ROWS + 2 * STEP] & digit[g + COLUMNS + 2 * STEP];
        count(cells, g + 6 * STEP, left);
        count(cells, g + 7 * STEP, middle);
        count(cells, g + 8 * STEP, right);
      }
    }
  };

  /** Works on the first so many groups of one digit's {@link LaneWords} and of the cells'. */
  abstract void run(long[] digit, long[] cells, int groups);

  /** Returns the boxes where one of the digit's columns meets a row's cells, from its first. */
  private static long inRow(long[] digit, long[] cells, int g, int first) {
    return (digit[g + COLUMNS] & cells[g + first])
        | (digit[g + COLUMNS + STEP] & cells[g + first + STEP])
        | (digit[g + COLUMNS + 2 * STEP] & cells[g + first + 2 * STEP]);
  }

  private static long inColumn(long[] digit, long[] cells, int g, int first) {
    return (digit[g + ROWS] & cells[g + first])
        | (digit[g + ROWS + STEP] & cells[g + first + 3 * STEP])
        | (digit[g + ROWS + 2 * STEP] & cells[g + first + 6 * STEP]);
  }

  private static void strikeOthers(long[] digit, int at, long a, long b, long c) {
    keepOnly(digit, at, ~(b | c), ~(a | c), ~(b | a));
  }

  private static void keepOnly(long[] words, int at, long a, long b, long c) {
    store(words, at, words[at] & a, words[at + STEP] & b, words[at + 2 * STEP] & c);
  }

  private static void allow(long[] digit, int at, long boxes) {
    store(digit, at, digit[at] | boxes, digit[at + STEP] | boxes, digit[at + 2 * STEP] | boxes);
  }

  private static void store(long[] words, int at, long a, long b, long c) {
    words[at] = a;
    words[at + STEP] = b;
    words[at + 2 * STEP] = c;
  }

  private static long restOfBandTakes(long row, long other) {
    return nextInBand((row & nextInBand(other)) | (nextInBand(row) & other));
  }

  private static long restOfStackTakes(long column, long other) {
    return nextInStack((column & nextInStack(other)) | (nextInStack(column) & other));
  }

  /** At a dead end nothing is struck, since {@link #UNDO} relies on the digits that were placed. */
  private static void keep(long[] digit, long[] cells, int g, int lines, long a, long b, long c) {
    long dead = ~(a | b | c);
    int at = g + lines;
    store(
        digit,
        at,
        a | (digit[at] & dead),
        b | (digit[at + STEP] & dead),
        c | (digit[at + 2 * STEP] & dead));
    cells[g + DEAD_END] |= dead;
  }

  private static long justOne(long[] digit, int at) {
    long a = digit[at];
    long b = digit[at + STEP];
    return (a ^ b ^ digit[at + 2 * STEP]) & ~(a & b);
  }

  private static void count(long[] cells, int at, long candidate) {
    long once = cells[at + ONCE];
    long twice = cells[at + TWICE];
    cells[at + THRICE] |= twice & candidate;
    cells[at + TWICE] = twice | (once & candidate);
    cells[at + ONCE] = once | candidate;
  }
}
