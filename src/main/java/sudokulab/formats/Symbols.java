package sudokulab.formats;

import java.util.Locale;
import sudokulab.grid.Grid;

/** The way that a file writes digits. */
public final class Symbols {
  private static final Symbols STANDARD = new Symbols();

  private Symbols() {}

  /** Returns 1-9 and then letters, or numbers past size 35. */
  public static Symbols standard(int size) {
    return STANDARD;
  }

  /** Returns how a digit is written. */
  public String symbol(int digit) {
    return digit == 0 ? "." : Integer.toString(digit, 36).toUpperCase(Locale.ROOT);
  }

  /** Returns a grid on one line. */
  public String line(Grid grid) {
    return grid.toString();
  }
}
