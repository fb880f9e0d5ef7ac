package sudokulab.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.scan.LongWords;

/** A grid, the symbols that its cells turned out to be written in, and any candidates in them. */
public record DecodedGrid(Grid grid, Symbols symbols, List<Constraint> candidates) {
  /** Reads cells as digits, or throws a {@link Flaw}. */
  public static DecodedGrid of(Cells written, ReadOptions options, Consumer<String> notes) {
    boolean listed = written.side() == 27 && isCandidateLine(written, options);
    Cells cells = listed ? pencilMarks(written) : written;
    int size = size(cells, options.size());
    Grid plain = options.symbols() == null ? plain(cells.texts()) : null;
    if (plain != null) {
      return new DecodedGrid(plain, Symbols.DIGITS, List.of());
    }
    Symbols symbols = options.symbols() == null ? symbols(cells.texts(), size) : options.symbols();
    Flaw.when(
        size > symbols.capacity(), cells.line(), "a grid of size %s needs more symbols", size);
    boolean zeros = size > 9 && symbols.digit("0") == 0 && cells.texts().contains("0");
    if (zeros && cells.texts().stream().anyMatch(Cells::isMark)) {
      notes.accept("0 was read as an empty cell; if it is a digit, give --symbols");
    }
    return decode(cells, symbols, listed || options.candidates(), notes);
  }

  private static DecodedGrid decode(
      Cells cells, Symbols symbols, boolean kept, Consumer<String> notes) {
    int size = cells.side();
    byte[] digits = new byte[size * size];
    List<Constraint> candidates = new ArrayList<>();
    for (int cell = 0; cell < digits.length; cell++) {
      String text = cells.texts().get(cell);
      int digit =
          symbols.digit(text.length() == 2 && text.charAt(0) == '0' ? text.substring(1) : text);
      if (digit >= 1 && digit <= size) {
        digits[cell] = (byte) digit;
      } else if (!Cells.isBlank(text)) {
        int[] marks = marks(cells, cell, symbols, kept);
        if (!kept) {
          notes.accept(
              "pencil marks were ignored; only a cell with one digit is a given"
                  + " (--candidates keeps them)");
        } else if (marks.length < size) {
          candidates.add(Constraint.of("candidates", List.of(cell), marks));
        }
      }
    }
    return new DecodedGrid(Grid.of(digits), symbols, candidates);
  }

  /** Returns a 9x9 of digits and dots, as in the files with millions of rows, or else null. */
  private static @Nullable Grid plain(List<String> cells) {
    byte[] digits = new byte[81];
    boolean plain = cells.size() == 81;
    for (int cell = 0; plain && cell < 81; cell++) {
      char symbol = cells.get(cell).length() == 1 ? cells.get(cell).charAt(0) : ' ';
      plain = symbol == '.' || (symbol >= '0' && symbol <= '9');
      digits[cell] = (byte) Math.max(0, symbol - '0');
    }
    return plain ? Grid.of(digits) : null;
  }

  /** Returns the grid, or null if the cells are none. */
  public static @Nullable Grid orNull(Cells cells, ReadOptions options) {
    try {
      return of(cells, options, note -> {}).grid;
    } catch (Flaw flaw) {
      return null;
    }
  }

  /**
   * Returns the pencil marks in a cell that is no digit, or throws a {@link Flaw}. SudoCue puts a u
   * before a player's digit. A grid with marks has no empty cells, unlike a 9x9 with a 12 in it.
   */
  private static int[] marks(Cells cells, int cell, Symbols symbols, boolean wanted) {
    int size = cells.side();
    String text = cells.texts().get(cell);
    if (size <= 9
        && text.matches("u\\d*|\\d{2,}".replace("\\d", "[1-" + size + "]"))
        && (wanted || cells.isFull())) {
      return text.chars().filter(Character::isDigit).map(c -> c - '0').distinct().toArray();
    }
    cells.refuseCageMap();
    String found = "found " + Printable.quoted(text) + " at " + Grid.empty(size).cellName(cell);
    String expected = symbols.describe(size) + " or an empty cell in a " + size + "x" + size;
    throw new Flaw(
        cells.lineOf(cell), found + ", expected " + expected + " grid" + lostZeros(cells));
  }

  /** Such a line has nine places for each cell of a 9x9, and would pass for a sparse 27x27. */
  private static boolean isCandidateLine(Cells cells, ReadOptions options) {
    IntPredicate placed = i -> !cells.isFilled(i) || cells.texts().get(i).equals("" + (i % 9 + 1));
    boolean inPlace = IntStream.range(0, 729).allMatch(placed);
    boolean many = cells.filled() >= 81 && cells.joined().matches("[^A-WYZa-wyz]{729}");
    String problem =
        "these 729 cells look like a list of candidates, but a digit is out of its"
            + " place, as in 1.3....8.; for a 27x27 grid give --size 27";
    Flaw.when(
        many && !inPlace && options.size() == 0 && options.symbols() == null,
        cells.line(),
        problem);
    return inPlace
        && (options.size() == 9 || (options.size() == 0 && (many || options.candidates())));
  }

  private static Cells pencilMarks(Cells line) {
    IntFunction<String> listed =
        cell -> String.join("", line.texts().subList(9 * cell, 9 * cell + 9));
    Stream<String> marks =
        IntStream.range(0, 81).mapToObj(listed).map(t -> t.replaceAll("[^1-9]", ""));
    return Cells.on(line.line(), marks.map(text -> text.isEmpty() ? "u" : text).toList());
  }

  private static Symbols symbols(List<String> cells, int size) {
    List<String> filled = cells.stream().filter(cell -> !Cells.isBlank(cell)).toList();
    long numbers = filled.stream().filter(cell -> cell.length() > 1).count();
    String letters =
        String.join("", filled.stream().filter(cell -> Symbols.LETTERS.digit(cell) > 0).toList());
    if (size > Symbols.DIGITS.capacity() || (size > 9 && numbers > letters.length())) {
      return Symbols.NUMBERS;
    }
    int last = letters.chars().map(c -> c & 31).max().orElse(0);
    int zeros = size == 16 ? Collections.frequency(cells, "0") : 0;
    // With no G, a 1-G puzzle has at least 16 empty cells; a full 0-F grid has 16 zeros.
    boolean hex = zeros > 0 && last <= 6 && (zeros <= 16 || cells.stream().anyMatch(Cells::isMark));
    // A few givens may all be letters by chance, so it takes one that 1-9 and letters lack.
    boolean onlyLetters =
        letters.length() == filled.size() && last > Math.max(0, size - 9) && size <= 26;
    Symbols symbols = onlyLetters ? Symbols.LETTERS : hex ? Symbols.HEX : Symbols.DIGITS;
    boolean lower = Characters.count(letters, Character::isLowerCase) * 2 > letters.length();
    return lower ? symbols.lowerCase() : symbols;
  }

  /** Returns the size of the grid, or throws a {@link Flaw} that says why the cells are none. */
  private static int size(Cells cells, int demanded) {
    int side = cells.side();
    if (side >= Rules.MIN_SIZE && side <= Rules.MAX_SIZE && (demanded == 0 || side == demanded)) {
      return side;
    }
    int count = cells.texts().size();
    String text = cells.joined();
    String quoted = Printable.quoted(text);
    String rounded =
        "found %s in place of a grid: a spreadsheet rounded it as a number; import"
            + " the original file again with that column as text";
    Flaw.when(LongWords.isRoundedNumber(text), cells.line(), rounded, quoted);
    Flaw.when(
        count >= 65 * 65, cells.line(), "found %s cells, but the largest grid is 64x64", count);
    boolean prose = text.matches("(?s).* .*|(?=([^a-z]*+[a-z]){10})(?=([^A-Z]*+[A-Z]){10}).*");
    String found = prose ? "the text " + quoted : count == 0 ? "no cells" : quoted;
    Flaw.when(prose || count < 9, cells.line(), "found %s, expected a grid", found);
    Comparator<Integer> nearest = Comparator.comparingInt(size -> Math.abs(size * size - count));
    int size =
        demanded != 0
            ? demanded
            : Collections.min(List.of(9, 4, 6, 12, 16, 25, 36, 49, 64), nearest);
    String reason =
        demanded != 0 ? "the size " + size + " that was given" : "a " + size + "x" + size + " grid";
    String expected = ", expected " + size * size + " for " + reason + lostZeros(cells);
    throw new Flaw(cells.line(), "found " + count + " cells in " + quoted + expected);
  }

  /**
   * Returns a guess to add to a message, if the cells look like a 9x9 that was read as a number.
   */
  static String lostZeros(Cells cells) {
    String guess =
        "; a spreadsheet may have stripped its leading zeros (import the column as text)";
    return cells.joined().matches("(?=.+0)[1-9]\\d{50,79}") ? guess : "";
  }
}
