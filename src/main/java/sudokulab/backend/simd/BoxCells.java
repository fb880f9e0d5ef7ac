package sudokulab.backend.simd;

import static sudokulab.backend.simd.LaneWords.GROUP;

import sudokulab.backend.bitboard.PeerScores;

/**
 * Sets of one lane's cells, in two longs. The low one has seven cells of each box, in the box's
 * bits of a word, and the high one has the other two. A cell is named by its bit, from 0 to 127.
 */
final class BoxCells {
  static final PeerScores SCORES;

  private static final byte[] BOX = new byte[128];
  private static final byte[] ROW = new byte[128];
  private static final byte[] COLUMN = new byte[128];

  static {
    int[] named = new int[81];
    for (int box = 0; box < 9; box++) {
      for (int inBox = 0; inBox < 9; inBox++) {
        int cell = inBox / GROUP * Long.SIZE + GROUP * box + inBox % GROUP;
        named[LaneWords.cell(box, inBox)] = cell;
        BOX[cell] = (byte) box;
        ROW[cell] = (byte) (inBox / 3);
        COLUMN[cell] = (byte) (inBox % 3);
      }
    }
    SCORES = new PeerScores(named);
  }

  private BoxCells() {}

  static int box(int cell) {
    return BOX[cell & 127];
  }

  /** Returns a cell's row within its box. */
  static int row(int cell) {
    return ROW[cell & 127];
  }

  static int column(int cell) {
    return COLUMN[cell & 127];
  }
}
