package sudokulab.bands;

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
  public static final int NAKED = 27;

  /** The number of words in a position. */
  public static final int WORDS = 30;

  /** The distance between rows. */
  static final int ROW = 10;

  static final int FIRST_ROW = 0b111_111_111;
  static final int FIRST_COLUMN = 1 | 1 << ROW | 1 << (2 * ROW);
  static final int GUARDS = FIRST_COLUMN << 9;

  /** Every cell of a band. */
  public static final int ALL = FIRST_COLUMN * FIRST_ROW;

  private static final Rules NINE = Rules.classic(9);

  /** The cell of the first band at each bit. */
  private static final byte[] CELL_AT = new byte[Integer.SIZE];

  static {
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

  /** Writes the position in which every digit may go in each empty cell. A sweep does the rest. */
  public static void load(Grid givens, int[] position) {
    for (int band = 0; band < 3; band++) {
      // Slicing the digits into their four binary places spares a scattered write per cell.
      long low = 0;
      long high = 0;
      for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 9; column++) {
          long digit = givens.digit(27 * band + 9 * row + column);
          low |= twoPlaces(digit) << (ROW * row + column);
          high |= twoPlaces(digit >> 2) << (ROW * row + column);
        }
      }
      int empty = holding(0, low, high);
      for (int d = 0; d < 9; d++) {
        position[3 * d + band] = empty | holding(d + 1, low, high);
      }
      position[NAKED + band] = ALL ^ empty;
    }
  }

  /** Spreads a number's two lowest binary places over the two halves of a long. */
  private static long twoPlaces(long number) {
    return (number & 1) | (number & 2) << 31;
  }

  private static int holding(long digit, long low, long high) {
    long different = (low ^ twoPlaces(digit) * ALL) | (high ^ twoPlaces(digit >> 2) * ALL);
    return ALL & ~(int) (different | different >>> 32);
  }

  /** Returns the grid of a solved position, in which each word has one cell in each row. */
  public static Grid solution(int[] position) {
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
