package sudokulab.backend.simd;

import static sudokulab.backend.simd.LaneWords.BOXES;
import static sudokulab.backend.simd.LaneWords.COLUMNS;
import static sudokulab.backend.simd.LaneWords.GROUP;
import static sudokulab.backend.simd.LaneWords.OPEN;
import static sudokulab.backend.simd.LaneWords.PLACED;
import static sudokulab.backend.simd.LaneWords.ROWS;
import static sudokulab.backend.simd.LaneWords.STEP;
import static sudokulab.backend.simd.LaneWords.UNDONE;

import sudokulab.grid.Grid;

/**
 * One position of those that lie side by side in the {@link LaneWords}: its bits, read and written.
 */
final class Lane {
  /** Each box's first cell of the grid, in the seven bits that the box has in a word. */
  private static final long CORNERS = corners();

  private final long[][] digits;
  private final long[] cells;
  private final int group;
  private final int shift;
  private final long mask;

  Lane(long[][] digits, long[] cells, int index) {
    this.digits = digits;
    this.cells = cells;
    group = index / GROUP;
    shift = index % GROUP;
    mask = BOXES << shift;
  }

  /** Places the givens, and returns false if a box has a digit twice. */
  boolean load(Grid givens) {
    long[] given = new long[9];
    for (int inBox = 0; inBox < 9; inBox++) {
      int cell = LaneWords.cell(0, inBox);
      given[inBox] =
          inBand(givens, cell)
              | inBand(givens, cell + 27) << (3 * GROUP)
              | inBand(givens, cell + 54) << (6 * GROUP);
      write(cells, OPEN + inBox * STEP, ~differs(given[inBox], 0));
    }
    int placed = 0;
    for (int d = 0; d < 9; d++) {
      placed += load(digits[d], given, d + 1);
    }
    cells[group + UNDONE] |= mask;
    return placed == givens.filledCount();
  }

  private int load(long[] digit, long[] given, int value) {
    long left = BOXES;
    long middle = BOXES;
    long right = BOXES;
    for (int row = 0; row < 3; row++) {
      long a = differs(given[3 * row], value);
      long b = differs(given[3 * row + 1], value);
      long c = differs(given[3 * row + 2], value);
      write(digit, ROWS + row * STEP, ~(a & b & c));
      left &= a;
      middle &= b;
      right &= c;
    }
    write(digit, COLUMNS, ~left);
    write(digit, COLUMNS + STEP, ~middle);
    write(digit, COLUMNS + 2 * STEP, ~right);
    long placed = BOXES ^ (left & middle & right);
    write(digit, PLACED, placed);
    return Long.bitCount(placed);
  }

  /** Returns the digits at one cell of a band's three boxes, each in its box's seven bits. */
  private static long inBand(Grid grid, int cell) {
    return grid.digit(cell) | grid.digit(cell + 3) << GROUP | grid.digit(cell + 6) << (2 * GROUP);
  }

  /** Sets the lowest bit of each box whose digit is another. Adding 15 carries unless it is 0. */
  static long differs(long digitOfEachBox, int value) {
    return ((digitOfEachBox ^ (value * BOXES)) + 15 * BOXES) >>> 4;
  }

  /** Returns the grid of a position in which every digit is placed. */
  Grid solution() {
    byte[] grid = new byte[81];
    for (int d = 0; d < 9; d++) {
      long[] digit = digits[d];
      long at = CORNERS + 9 * lineOf(digit, ROWS) + lineOf(digit, COLUMNS);
      for (int box = 0; box < 9; box++) {
        grid[(int) (at >>> (GROUP * box)) & 127] = (byte) (d + 1);
      }
    }
    return Grid.of(grid);
  }

  /** Returns 0, 1 or 2 for each box. */
  private long lineOf(long[] digit, int lines) {
    return read(digit, lines + STEP) + 2 * read(digit, lines + 2 * STEP);
  }

  /** Returns the first part of a set of {@link BoxCells}, such as the {@code OPEN} ones. */
  long low(int such) {
    long set = 0;
    for (int inBox = 0; inBox < GROUP; inBox++) {
      set |= Long.rotateLeft(cells[group + such + inBox * STEP] & mask, inBox);
    }
    return Long.rotateRight(set, shift);
  }

  /** Returns the second part. */
  long high(int such) {
    return read(cells, such + 7 * STEP) | read(cells, such + 8 * STEP) << 1;
  }

  /** Returns a cell's candidates, with bit d for digit d + 1. */
  int candidates(int cell) {
    int row = group + ROWS + BoxCells.row(cell) * STEP;
    int column = group + COLUMNS + BoxCells.column(cell) * STEP;
    int bit = shift + GROUP * BoxCells.box(cell);
    long box = 1L << bit;
    long candidates = 0;
    for (int d = 0; d < 9; d++) {
      candidates |= Long.rotateLeft(digits[d][row] & digits[d][column] & box, d);
    }
    return (int) Long.rotateRight(candidates, bit);
  }

  /** Returns how many candidates one cell of each box has, in the box's seven bits. */
  long candidateCounts(int inBox) {
    long counts = 0;
    for (long[] digit : digits) {
      counts += read(digit, ROWS + inBox / 3 * STEP) & read(digit, COLUMNS + inBox % 3 * STEP);
    }
    return counts;
  }

  /** Puts digit d + 1 in a cell. */
  void place(int cell, int d) {
    long[] digit = digits[d];
    long box = 1L << (shift + GROUP * BoxCells.box(cell));
    for (int line = 0; line < 6; line++) {
      digit[group + line * STEP] &= ~box;
    }
    digit[group + ROWS + BoxCells.row(cell) * STEP] |= box;
    digit[group + COLUMNS + BoxCells.column(cell) * STEP] |= box;
    digit[group + PLACED] |= box;
    cells[group + OPEN + (3 * BoxCells.row(cell) + BoxCells.column(cell)) * STEP] &= ~box;
  }

  /** Takes back a guess, and opens the cells that were open at the time. A sweep does the rest. */
  void undo(int cell, int d, long low, long high) {
    digits[d][group + PLACED] &= ~(1L << (shift + GROUP * BoxCells.box(cell)));
    long shifted = Long.rotateLeft(low, shift);
    for (int inBox = 0; inBox < GROUP; inBox++) {
      cells[group + OPEN + inBox * STEP] |= Long.rotateRight(shifted, inBox) & mask;
    }
    cells[group + OPEN + 7 * STEP] |= high << shift & mask;
    cells[group + OPEN + 8 * STEP] |= high >>> 1 << shift & mask;
    cells[group + UNDONE] |= mask;
  }

  /** Takes over another lane's position. */
  void copy(Lane other) {
    for (long[] digit : digits) {
      for (int at = ROWS; at <= PLACED; at += STEP) {
        write(digit, at, other.read(digit, at));
      }
    }
    for (int at = OPEN; at <= UNDONE; at += STEP) {
      write(cells, at, other.read(cells, at));
    }
  }

  /** Returns the lane's bits of a word, as the lowest bit of each box. */
  private long read(long[] words, int at) {
    return words[group + at] >>> shift & BOXES;
  }

  private void write(long[] words, int at, long boxes) {
    words[group + at] ^= (words[group + at] ^ boxes << shift) & mask;
  }

  private static long corners() {
    long corners = 0;
    for (int box = 0; box < 9; box++) {
      corners |= (long) LaneWords.cell(box, 0) << (GROUP * box);
    }
    return corners;
  }
}
