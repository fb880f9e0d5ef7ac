package sudokulab.backend.bitboard;

import sudokulab.grid.Grid;
import sudokulab.grid.Rules;

/**
 * The layout of a 9x9 position. A band is three rows, and one int holds a set of its cells:
 *
 * <pre>
 * bit  29  28 ........ 20  19  18 ........ 10   9   8 ......... 0
 *       g  [  third row  ]  g  [ second row  ]  g  [  first row  ]
 * </pre>
 *
 * The guard bits g are 0. They catch carries and borrows, so one addition or subtraction works on
 * three rows at once.
 *
 * <p>A position is 30 such words. Word {@code 3 * d + band} holds the cells where digit {@code d +
 * 1} may go, and word {@code NAKED + band} the cells known to have one candidate.
 */
public final class Bands {
  /** The number of words that hold candidates, and the index of the first word of naked cells. */
  static final int NAKED = 27;

  /** The number of words in a position. */
  static final int WORDS = 30;

  /** The distance between rows. */
  static final int ROW = 10;

  static final int FIRST_ROW = 0b111_111_111;
  static final int FIRST_COLUMN = 1 | 1 << ROW | 1 << (2 * ROW);
  static final int GUARDS = FIRST_COLUMN << 9;

  /** Every cell of a band. */
  static final int ALL = FIRST_COLUMN * FIRST_ROW;

  private static final Rules NINE = Rules.classic(9);

  /** The cell of the first band at each bit. */
  private static final byte[] CELL_AT = new byte[Integer.SIZE];

  /** Each digit with its binary place p moved to bit 16 * p. */
  private static final long[] SLICED = new long[16];

  static {
    for (int digit = 1; digit <= 9; digit++) {
      for (int place = 0; place < 4; place++) {
        SLICED[digit] |= (digit >> place & 1L) << (16 * place);
      }
    }
    for (int cell = 0; cell < 27; cell++) {
      CELL_AT[bitOf(cell)] = (byte) cell;
    }
  }

  private Bands() {}

  /** Returns whether puzzles under these rules fit the layout. */
  public static boolean fit(Rules rules) {
    return rules.equals(NINE);
  }

  /** Returns a cell's bit within its band's words. */
  static int bitOf(int cell) {
    return cell / 9 % 3 * ROW + cell % 9;
  }

  /** Writes the position in which every digit may go in each empty cell. */
  static void load(Grid givens, int[] position) {
    for (int band = 0; band < 3; band++) {
      // Slicing the digits into their four binary places spares a scattered write per cell.
      long first = slicedRow(givens, 27 * band);
      long second = slicedRow(givens, 27 * band + 9);
      long third = slicedRow(givens, 27 * band + 18);
      int ones = slice(first, second, third, 0);
      int twos = slice(first, second, third, 1);
      int fours = slice(first, second, third, 2);
      int eights = slice(first, second, third, 3);
      int given = ones | twos | fours | eights;
      for (int d = 1; d <= 9; d++) {
        int other =
            (ones ^ all(d, 0)) | (twos ^ all(d, 1)) | (fours ^ all(d, 2)) | (eights ^ all(d, 3));
        position[3 * (d - 1) + band] = ALL & ~(given & other);
      }
      position[NAKED + band] = given;
    }
  }

  /** Returns a row with binary place p of its digits in the nine bits from 16 * p. */
  private static long slicedRow(Grid grid, int cell) {
    return slicedTriad(grid, cell)
        | slicedTriad(grid, cell + 3) << 3
        | slicedTriad(grid, cell + 6) << 6;
  }

  private static long slicedTriad(Grid grid, int cell) {
    return SLICED[grid.digit(cell) & 15]
        | SLICED[grid.digit(cell + 1) & 15] << 1
        | SLICED[grid.digit(cell + 2) & 15] << 2;
  }

  private static int slice(long first, long second, long third, int place) {
    return ((int) (first >>> (16 * place)) & FIRST_ROW)
        | ((int) (second >>> (16 * place)) & FIRST_ROW) << ROW
        | ((int) (third >>> (16 * place)) & FIRST_ROW) << (2 * ROW);
  }

  /** Returns all ones if the digit has a 1 in that binary place, and otherwise 0. */
  private static int all(int digit, int place) {
    return -(digit >> place & 1);
  }

  /** Returns a cell's candidates, with bit d for digit d + 1. */
  static long candidates(int[] position, int cell) {
    long candidates = 0;
    for (int d = 0; d < 9; d++) {
      candidates |= (position[3 * d + cell / 27] >> bitOf(cell) & 1L) << d;
    }
    return candidates;
  }

  /** Returns the grid of a solved position, in which each word has one cell in each row. */
  static Grid solution(int[] position) {
    byte[] digits = new byte[81];
    for (int d = 0; d < 9; d++) {
      for (int band = 0; band < 3; band++) {
        int cells = position[3 * d + band];
        for (int row = 0; row < 3; row++) {
          digits[27 * band + CELL_AT[Integer.numberOfTrailingZeros(cells) & 31]] = (byte) (d + 1);
          cells &= cells - 1;
        }
      }
    }
    return Grid.of(digits);
  }
}
