package sudokulab.io;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;

/** The way that a file writes digits: one character each, or numbers. */
public final class Symbols {
  private static final String BASE_36 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  public static final Symbols DIGITS = new Symbols(BASE_36.substring(1));
  public static final Symbols HEX = new Symbols(BASE_36.substring(0, 16));
  public static final Symbols LETTERS = new Symbols(BASE_36.substring(10));
  public static final Symbols NUMBERS = new Symbols("");

  private final String alphabet;
  private final byte[] characters;
  private final byte[] digits = new byte[128];

  private Symbols(String alphabet) {
    this.alphabet = alphabet;
    this.characters = ("." + alphabet).getBytes(StandardCharsets.US_ASCII);
    for (int digit = 1; digit < characters.length; digit++) {
      digits[Character.toLowerCase(characters[digit])] = (byte) digit;
      digits[Character.toUpperCase(characters[digit])] = (byte) digit;
    }
  }

  /** Returns 1-9 and then letters, or numbers past size 35. */
  public static Symbols standard(int size) {
    return size > DIGITS.capacity() ? NUMBERS : DIGITS;
  }

  /**
   * Returns the symbols with this name, or those spelt out with ranges, such as {@code 1-9A-G}.
   *
   * @throws IllegalArgumentException with a message fit to show to a user
   */
  public static Symbols named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "digits" -> DIGITS;
      case "hex" -> HEX;
      case "letters" -> LETTERS;
      case "numbers" -> NUMBERS;
      default -> spelt(name);
    };
  }

  private static Symbols spelt(String name) {
    if (name.matches("1-[1-6][0-9]")) {
      return NUMBERS;
    }
    String upper = name.toUpperCase(Locale.ROOT);
    String all = Pattern.compile("(\\w)-(\\w)").matcher(upper).replaceAll(Symbols::range);
    if (!all.matches("[0-9A-Z]{4,}") || all.chars().distinct().count() < all.length()) {
      throw new IllegalArgumentException(
          ("'" + name + "' is not digits, hex, letters, numbers, ")
              + "or at least 4 different letters and digits, such as 0-8 or 1-9A-G");
    }
    Symbols symbols = new Symbols(all);
    return name.equals(upper) ? symbols : symbols.lowerCase();
  }

  private static String range(MatchResult ends) {
    int from = BASE_36.indexOf(ends.group(1));
    int to = BASE_36.indexOf(ends.group(2));
    return from < 0 || to < from ? "-" : BASE_36.substring(from, to + 1);
  }

  /** Returns the most bytes that {@link #write} takes for a grid of this size, in any symbols. */
  public static int longestLine(int size) {
    return size * size * (size > 9 ? 3 : 1);
  }

  /** Returns how a digit is written. */
  public String symbol(int digit) {
    if (digit == 0) {
      return ".";
    }
    return digit > alphabet.length()
        ? Integer.toString(digit)
        : alphabet.substring(digit - 1, digit);
  }

  /** Returns a grid on one line. Where numbers can have two digits, spaces separate the cells. */
  public String line(Grid grid) {
    byte[] buffer = new byte[longestLine(grid.size())];
    return new String(buffer, 0, write(grid, buffer, 0), StandardCharsets.US_ASCII);
  }

  /** Puts {@link #line} into a buffer, with no line end, and returns the position after it. */
  public int write(Grid grid, byte[] buffer, int at) {
    if (grid.size() > alphabet.length()) {
      return grid.size() > 9 ? writeNumbers(grid, buffer, at) : DIGITS.write(grid, buffer, at);
    }
    int cells = grid.cellCount();
    for (int cell = 0; cell < cells; cell++) {
      buffer[at + cell] = characters[grid.digit(cell)];
    }
    return at + cells;
  }

  private static int writeNumbers(Grid grid, byte[] buffer, int at) {
    String line =
        IntStream.of(grid.digits()).mapToObj(NUMBERS::symbol).collect(Collectors.joining(" "));
    System.arraycopy(line.getBytes(StandardCharsets.US_ASCII), 0, buffer, at, line.length());
    return at + line.length();
  }

  /**
   * Returns the grid that shows the same characters in these symbols as a grid does in others, if
   * there is one. A 16x16 with neither 0 nor G reads both as 0-F and as 1-G, one digit apart.
   */
  public Optional<Grid> reread(Grid grid, Symbols written) {
    int[] reread = grid.digits();
    for (int cell = 0; cell < reread.length; cell++) {
      if (reread[cell] != 0) {
        reread[cell] = digit(written.symbol(reread[cell]));
        if (reread[cell] == 0 || reread[cell] > grid.size()) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Grid.of(reread));
  }

  /** Returns the digit that a cell's text stands for, in either case, or 0 if it is no symbol. */
  public int digit(String cell) {
    if (cell.length() == 1 && !alphabet.isEmpty()) {
      return cell.charAt(0) < digits.length ? digits[cell.charAt(0)] : 0;
    }
    boolean number = alphabet.isEmpty() && cell.length() <= 2 && Characters.isNumber(cell);
    return number ? Integer.parseInt(cell) : 0;
  }

  /** Returns the largest size that these symbols can write. */
  public int capacity() {
    return alphabet.isEmpty() ? Rules.MAX_SIZE : alphabet.length();
  }

  public Symbols lowerCase() {
    return new Symbols(alphabet.toLowerCase(Locale.ROOT));
  }

  /** Returns the symbols of one size as a message names them, such as {@code 1-6}. */
  public String describe(int size) {
    boolean run = BASE_36.contains(alphabet.toUpperCase(Locale.ROOT));
    return run ? symbol(1) + "-" + symbol(size) : alphabet.substring(0, size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbols symbols && alphabet.equals(symbols.alphabet);
  }

  @Override
  public int hashCode() {
    return alphabet.hashCode();
  }
}
