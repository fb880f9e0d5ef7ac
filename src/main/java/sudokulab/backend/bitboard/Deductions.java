package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.FIRST_COLUMN;
import static sudokulab.backend.bitboard.Bands.FIRST_ROW;
import static sudokulab.backend.bitboard.Bands.GUARDS;
import static sudokulab.backend.bitboard.Bands.ROW;

/**
 * What follows for one digit from the words of {@link Bands}. Nothing here branches: each works on
 * the three rows of a band at once.
 */
final class Deductions {
  /** The first cell of each triad: the three cells that a row shares with a box. */
  private static final int TRIADS = FIRST_COLUMN * 0b001_001_001;

  private Deductions() {}

  /**
   * Where a cell has only this digit, clears the rest of its row. Of two such cells in a row one is
   * kept: the other is left empty, which shows the contradiction.
   */
  static int placeNaked(int cells, int naked) {
    int own = cells & naked;
    return (cells & ~occupiedRows(own)) | (own & ~lessOneEachRow(own));
  }

  /**
   * Locked candidates between rows and boxes, both ways. Seen as a 3x3 matrix of row by box, the
   * digit's three triads form a permutation. So a triad stays only if the 2x2 matrix left by
   * striking its row and box has a full diagonal or antidiagonal.
   */
  static int lockTriads(int cells) {
    int triads = triadsOf(cells);
    int below = nextRow(triads);
    int diagonals = (triads & nextBox(below)) | (nextBox(triads) & below);
    int kept = triads & nextRow(nextBox(diagonals));
    return cells & ((kept << 3) - kept);
  }

  /** Returns the triads that hold any of these cells, each as its first cell. */
  static int triadsOf(int cells) {
    return (cells | cells >>> 1 | cells >>> 2) & TRIADS;
  }

  /** Returns a word whose row b has the columns in which band b has a cell. */
  static int columns(int top, int middle, int bottom) {
    return columnsOf(top) | columnsOf(middle) << ROW | columnsOf(bottom) << (2 * ROW);
  }

  /**
   * Locked candidates between columns and boxes: the same test on the matrix of band by column, for
   * all three stacks at once. The result is 0 if some band has no cell left.
   */
  static int lockColumns(int columns) {
    int below = nextRow(columns);
    int diagonals = (columns & nextColumn(below)) | (nextColumn(columns) & below);
    return columns & nextRow(nextColumn(diagonals));
  }

  /** Keeps the cells of a band that lie in the columns that {@link #lockColumns} left it. */
  static int inColumns(int cells, int columns, int band) {
    int own = (columns >>> (ROW * band)) & FIRST_ROW;
    return cells & (own * FIRST_COLUMN);
  }

  /** Hidden singles: returns the cells that are the digit's last place in their row. */
  static int aloneInRow(int cells) {
    return cells & ~occupiedRows(cells & lessOneEachRow(cells));
  }

  /** Adding 511 to a row carries into its guard unless the row is empty. */
  private static int occupiedRows(int cells) {
    int guards = (cells + ALL) & GUARDS;
    return guards - (guards >>> 9);
  }

  /** With the guard to borrow from, the same addition takes 1 from each row's nine bits. */
  private static int lessOneEachRow(int cells) {
    return cells + ALL;
  }

  static int columnsOf(int cells) {
    return (cells | cells >>> ROW | cells >>> (2 * ROW)) & FIRST_ROW;
  }

  // Rotations: each entry of a matrix receives its next neighbour, and the last receives the first.
  // The first two leave stray bits where no entry lies, which the callers' "and" removes.

  private static int nextRow(int matrix) {
    return matrix >>> ROW | matrix << (2 * ROW);
  }

  private static int nextBox(int triads) {
    return triads >>> 3 | triads << 6;
  }

  private static int nextColumn(int columns) {
    return (columns >>> 1 & TRIADS * 0b011) | (columns << 2 & TRIADS * 0b100);
  }
}
