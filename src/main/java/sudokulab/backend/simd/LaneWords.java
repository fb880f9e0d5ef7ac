package sudokulab.backend.simd;

/**
 * The layout of the lanes. A word states one fact about all nine boxes of seven puzzles, such as
 * "the centre cell is open" or "5 may go in the top row". Bit {@code 7 * box + lane} is the answer
 * for one box of one puzzle, so a single "and" reasons about 63 boxes.
 *
 * <p>Seven such lanes are a group. The constants below are offsets into an array: a fact about
 * group g is at its offset plus g. A fact about rows, columns or cells has a word for each, {@link
 * #STEP} apart, where a row, a column and a cell are always those within a box.
 */
final class LaneWords {
  static final int GROUP = 7;
  static final int GROUPS = 96;

  /** Whole cache lines, but no power of two, at which the words would evict one another. */
  static final int STEP = GROUPS + 8;

  /** The nine bits of a group's first lane. */
  static final long BOXES = Long.MAX_VALUE / ((1 << GROUP) - 1);

  // Each digit has an array. Its candidates are the open cells where these rows and columns cross.

  static final int ROWS = 0;
  static final int COLUMNS = 3 * STEP;

  /** The digit has its cell, which is then no longer open, and has just that row and column. */
  static final int PLACED = 6 * STEP;

  static final int DIGIT_WORDS = 7;

  // One more array holds what is known about the cells, and about the lanes.

  static final int OPEN = 0;

  /** The open cells that had one candidate in the last sweep. */
  static final int SINGLE = 9 * STEP;

  /** The lane has gone back, so what was deduced about the digits not placed no longer holds. */
  static final int UNDONE = 18 * STEP;

  /** The words before this one carry over from sweep to sweep. The rest serve one sweep. */
  static final int DEAD_END = 19 * STEP;

  /** The open cells that had several candidates when the sweep began. */
  static final int SEVERAL = 20 * STEP;

  /** The cells with at least so many candidates. */
  static final int ONCE = 29 * STEP;

  static final int TWICE = 38 * STEP;
  static final int THRICE = 47 * STEP;

  static final int CELL_WORDS = 56;

  private static final long LAST_STACK = 0x7fL << 14 | 0x7fL << 35 | 0x7fL << 56;

  private LaneWords() {}

  /** With its header, such an array fills whole cache lines, so that all are aligned alike. */
  static long[] allocate(int words) {
    return new long[words * STEP + 6];
  }

  /** Returns the cell of the grid that is a box's cell, with both in reading order. */
  static int cell(int box, int inBox) {
    return box / 3 * 27 + box % 3 * 3 + inBox / 3 * 9 + inBox % 3;
  }

  /** Gives each box the bits of the box to its right, and the last in a band those of the first. */
  static long nextInBand(long word) {
    return (word >>> GROUP & ~LAST_STACK) | (word << (2 * GROUP) & LAST_STACK);
  }

  /** Gives each box the bits of the box below it likewise. Bit 63 is left for an "and" to clear. */
  static long nextInStack(long word) {
    return word >>> (3 * GROUP) | word << (6 * GROUP);
  }
}
