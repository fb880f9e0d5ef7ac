package sudokulab.io.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.Tokens;

/** A grid, the symbols that its cells turned out to be written in, and any candidates in them. */
record DecodedGrid(Grid grid, Symbols symbols, List<Constraint> candidates) {
  private static final int HEX_SIZE = 16;

  /** Reads cells as digits, or throws a {@link Flaw}. */
  static DecodedGrid of(Cells cells, ReadOptions options, Consumer<String> notes) {
    if (CandidateCells.isLine(cells, options)) {
      return CandidateCells.ofLine(cells);
    }
    int size = cells.size(options.size());
    Grid plain = plain(cells.texts(), options);
    if (plain != null) {
      return new DecodedGrid(plain, Symbols.DIGITS, List.of());
    }
    Census census = new Census(cells.texts());
    Symbols symbols = options.symbols();
    if (symbols == null) {
      symbols = census.symbols(size);
      refuseCandidateLine(cells, census, options);
    }
    if (size > symbols.capacity()) {
      String problem = "a grid of size %s needs more than the %s symbols given";
      throw new Flaw(cells.line(), problem, size, symbols.capacity());
    }
    if (size > 9 && census.zeros > 0 && census.marks > 0 && symbols.digit("0") == 0) {
      notes.accept("0 was read as an empty cell; if it is a digit, give --symbols");
    }
    boolean pencilled = size <= 9 && (options.candidates() || census.zeros + census.marks == 0);
    if (pencilled && options.candidates()) {
      return new DecodedGrid(
          grid(cells, symbols, true, note -> {}), symbols, CandidateCells.ofMarks(cells));
    }
    return new DecodedGrid(grid(cells, symbols, pencilled, notes), symbols, List.of());
  }

  /** Returns a 9x9 if each cell is a digit or a dot, which needs no census. */
  private static @Nullable Grid plain(List<String> cells, ReadOptions options) {
    if (cells.size() != 81 || options.symbols() != null) {
      return null;
    }
    byte[] digits = new byte[cells.size()];
    for (int cell = 0; cell < digits.length; cell++) {
      String text = cells.get(cell);
      char symbol = text.length() == 1 ? text.charAt(0) : ' ';
      if (symbol != '.' && !Characters.isDigit(symbol)) {
        return null;
      }
      digits[cell] = (byte) (symbol == '.' ? 0 : symbol - '0');
    }
    return Grid.of(digits);
  }

  /** Returns the same for a text, without cutting it into cells first. */
  static @Nullable Grid plain(String text, ReadOptions options) {
    if (text.length() != 81
        || options.symbols() != null
        || (options.size() != 0 && options.size() != 9)) {
      return null;
    }
    byte[] digits = text.getBytes(StandardCharsets.ISO_8859_1);
    for (int cell = 0; cell < digits.length; cell++) {
      int digit = digits[cell] == '.' ? 0 : digits[cell] - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      digits[cell] = (byte) digit;
    }
    return digits.length == 81 ? Grid.of(digits) : null;
  }

  /** A grid with pencil marks has no empty cells, which tells it from one with a 12 in a 9x9. */
  private static Grid grid(
      Cells cells, Symbols symbols, boolean pencilled, Consumer<String> notes) {
    int size = cells.side();
    byte[] digits = new byte[size * size];
    for (int cell = 0; cell < digits.length; cell++) {
      String text = cells.texts().get(cell);
      int digit = symbols.digit(withoutLeadingZero(text));
      if (digit >= 1 && digit <= size) {
        digits[cell] = (byte) digit;
      } else if (pencilled && isPencilMarks(text, size)) {
        notes.accept(
            "pencil marks were ignored; only lone digits count as givens (--candidates keeps them)");
      } else if (!Tokens.isEmptyCell(text) && !isZero(text)) {
        throw stray(cells, cell, symbols);
      }
    }
    return Grid.of(digits);
  }

  /** Such a line has nine places for each cell of a 9x9, and would pass for a 27x27. */
  private static void refuseCandidateLine(Cells cells, Census census, ReadOptions options) {
    if (cells.side() == 27
        && options.size() == 0
        && census.digits >= 81
        && census.letters + census.numbers == 0) {
      throw new Flaw(
          cells.line(),
          "729 cells with only the digits 1-9 look like a list of candidates, but each"
              + " digit must stand at its own place, as in 1.3....8.; for a 27x27 grid give --size 27");
    }
  }

  private static Flaw stray(Cells cells, int cell, Symbols symbols) {
    int size = cells.side();
    String found =
        Printable.quoted(cells.texts().get(cell)) + " at " + Grid.empty(size).cellName(cell);
    String problem = "found %s, expected %s or an empty cell in a %sx%s grid" + cells.lostZeros();
    return new Flaw(cells.lineOf(cell), problem, found, symbols.describe(size), size, size);
  }

  private static String withoutLeadingZero(String text) {
    return text.length() == 2 && text.charAt(0) == '0' ? text.substring(1) : text;
  }

  private static boolean isZero(String text) {
    return text.equals("0") || text.equals("00");
  }

  /** SudoCue puts a u before a digit that the player placed, which is no given either. */
  static boolean isPencilMarks(String text, int size) {
    int digits = Characters.count(text, c -> c >= '1' && c <= '0' + size);
    return text.length() > 1 && digits == text.length() - (text.charAt(0) == 'u' ? 1 : 0);
  }

  /** Counts the kinds of cell in a grid, which tell its symbols. */
  private static final class Census {
    int zeros;
    int marks;
    int digits;
    int numbers;
    int letters;
    int lowerCase;
    int lastLetter;

    Census(List<String> cells) {
      for (String cell : cells) {
        if (isZero(cell)) {
          zeros++;
        } else if (Tokens.isEmptyCell(cell)) {
          marks++;
        } else if (cell.length() > 1) {
          numbers++;
        } else if (Characters.isLetter(cell.charAt(0))) {
          letters++;
          lowerCase += cell.charAt(0) >= 'a' ? 1 : 0;
          lastLetter = Math.max(lastLetter, Symbols.LETTERS.digit(cell));
        } else {
          digits++;
        }
      }
    }

    Symbols symbols(int size) {
      if (size > Symbols.DIGITS.capacity() || (size > 9 && numbers > letters)) {
        return Symbols.NUMBERS;
      }
      Symbols symbols = Symbols.DIGITS;
      // A few givens may all be letters by chance, so it takes one that 1-9 and letters lack.
      boolean onlyLetters = digits + numbers == 0 && lastLetter > Math.max(0, size - 9);
      if (onlyLetters && size <= Symbols.LETTERS.capacity()) {
        symbols = Symbols.LETTERS;
      } else if (size == HEX_SIZE && isHex()) {
        symbols = Symbols.HEX;
      }
      return lowerCase * 2 > letters ? symbols.lowerCase() : symbols;
    }

    /** With no G, a 1-G puzzle has at least 16 empty cells; a full 0-F grid has 16 zeros. */
    private boolean isHex() {
      return zeros > 0
          && lastLetter <= Symbols.LETTERS.digit("F")
          && (marks > 0 || zeros <= HEX_SIZE);
    }
  }
}
