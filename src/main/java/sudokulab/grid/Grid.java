package sudokulab.grid;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An immutable square of digits, in which 0 is an empty cell. */
public final class Grid {
  private final int size;
  private final int filled;
  private final byte[] digits;

  private Grid(byte[] digits) {
    this.size = Rules.sideOf(digits.length);
    this.digits = digits;
    int count = 0;
    for (byte digit : digits) {
      if (digit < 0 || digit > size) {
        throw new IllegalArgumentException("a digit is outside 0 to " + size);
      }
      count += Math.min(digit, 1);
    }
    this.filled = count;
  }

  /** Returns the grid with these digits in reading order. The array is copied. */
  public static Grid of(int... digits) {
    byte[] narrow = new byte[digits.length];
    for (int cell = 0; cell < digits.length; cell++) {
      narrow[cell] = (byte) Math.max(-1, Math.min(Byte.MAX_VALUE, digits[cell]));
    }
    return new Grid(narrow);
  }

  /** Returns the grid with these digits in reading order. The array is copied. */
  public static Grid of(byte[] digits) {
    return new Grid(digits.clone());
  }

  /** Returns a grid of {@code size} rows with no digit in it. */
  public static Grid empty(int size) {
    return new Grid(new byte[Rules.checkSize(size) * size]);
  }

  /** Returns the number of rows, which is also the largest digit. */
  public int size() {
    return size;
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return digits.length;
  }

  /** Returns the digit in a cell, or 0 if it is empty. */
  public int digit(int cell) {
    return digits[cell];
  }

  /** Returns a copy of the digits in reading order. */
  public int[] digits() {
    int[] copy = new int[digits.length];
    Arrays.setAll(copy, this::digit);
    return copy;
  }

  /** Returns the number of cells that hold a digit. */
  public int filledCount() {
    return filled;
  }

  /** Returns this grid with one cell changed. */
  public Grid with(int cell, int digit) {
    int[] changed = digits();
    changed[cell] = digit;
    return of(changed);
  }

  /** Returns a cell's usual name, such as {@code r1c7}. */
  public String cellName(int cell) {
    return cellName(size, cell);
  }

  static String cellName(int size, int cell) {
    return "r" + (cell / size + 1) + "c" + (cell % size + 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid grid && Arrays.equals(digits, grid.digits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(digits);
  }

  /**
   * Returns the grid on one line: {@code .} for an empty cell, 1-9 and then letters for digits.
   * Past size 35 the digits are numbers with spaces between them.
   */
  @Override
  public String toString() {
    StringBuilder line = new StringBuilder();
    boolean numbers = size >= Character.MAX_RADIX;
    for (byte digit : digits) {
      line.append(numbers && !line.isEmpty() ? " " : "");
      line.append(digit == 0 ? "." : Integer.toString(digit, numbers ? 10 : Character.MAX_RADIX));
    }
    return line.toString().toUpperCase(Locale.ROOT);
  }
}
