package sudokulab.backend.external;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import sudokulab.grid.Grid;
import sudokulab.io.Printable;
import sudokulab.io.Spelling;

/**
 * How a program is handed its puzzles. It is typed as {@code CHANNEL[:FORM][:EMPTY][:end]}.
 *
 * @param empty what stands for an empty cell
 * @param endLine whether a line follows the puzzle, for a program that asks whether to go on
 */
public record Protocol(Channel channel, Form form, char empty, boolean endLine) {
  private static final int LARGEST_WITH_SYMBOLS = 35;

  /** Where the puzzle arrives. Only a filter gets more than one puzzle in a run. */
  enum Channel {
    FILTER("on standard input, many in one run"),
    STDIN("on standard input"),
    CASES("on standard input, after the number of cases"),
    ARGS("as arguments, one for each line"),
    FILE("in a file named by an argument"),
    FILES("in a file named by an argument, with a second for the answer");

    final String meaning;

    Channel(String meaning) {
      this.meaning = meaning;
    }

    boolean isStandardInput() {
      return this == FILTER || this == STDIN || this == CASES;
    }
  }

  /** What stands between the cells of a row, and between the rows. */
  enum Form {
    LINE("", "", "on one line"),
    ROWS("", "\n", "one row per line"),
    SPACED(" ", "\n", "one row per line with spaces"),
    COMMAS(",", "\n", "one row per line with commas"),
    SPACED_LINE(" ", " ", "on one line with spaces"),
    COMMA_LINE(",", ",", "on one line with commas"),
    CELLS("\n", "\n", "one cell per line");

    final String cellGap;
    final String rowGap;
    final String meaning;

    Form(String cellGap, String rowGap, String meaning) {
      this.cellGap = cellGap;
      this.rowGap = rowGap;
      this.meaning = meaning;
    }

    boolean isOneLine() {
      return !rowGap.equals("\n");
    }
  }

  Protocol(Channel channel, Form form, char empty) {
    this(channel, form, empty, false);
  }

  /** Reads a protocol as it is typed, or throws {@link IllegalArgumentException}. */
  public static Protocol parse(String text) {
    List<String> words = List.of(text.split(":", -1));
    Channel channel = named(Channel.values(), words.get(0), ", dimacs, minizinc");
    Form form = channel == Channel.FILTER || channel == Channel.ARGS ? Form.LINE : Form.ROWS;
    char empty = '.';
    for (String word : words.subList(1, words.size())) {
      if (word.equals("dots") || word.equals("zeros")) {
        empty = word.equals("dots") ? '.' : '0';
      } else if (word.matches("[ -0:-~]")) {
        empty = word.charAt(0);
      } else if (!word.equals("end")) {
        form = named(Form.values(), word, ", dots, zeros, end");
      }
    }
    if (channel == Channel.FILTER && !form.isOneLine()) {
      throw new IllegalArgumentException("a filter reads a line for each puzzle; try stdin");
    }
    return new Protocol(channel, form, empty, words.contains("end"));
  }

  private static <E extends Enum<E>> E named(E[] all, String word, String others) {
    List<String> names = Stream.of(all).map(Protocol::word).toList();
    if (!names.contains(word)) {
      throw new IllegalArgumentException(
          (Printable.quoted(word) + " is not one of " + String.join(", ", names) + others)
              + Spelling.suggestion(word, names));
    }
    return all[names.indexOf(word)];
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isFilter() {
    return channel == Channel.FILTER;
  }

  Protocol through(Channel other) {
    return new Protocol(other, form, empty, endLine);
  }

  Protocol withEndLine() {
    return new Protocol(channel, form, empty, true);
  }

  /** Returns all that the program gets in one run, in whole lines. */
  String input(List<Grid> puzzles) {
    StringBuilder text = new StringBuilder(channel == Channel.CASES ? puzzles.size() + "\n" : "");
    puzzles.forEach(puzzle -> text.append(written(puzzle)).append('\n'));
    return text + (endLine ? "end\n" : "");
  }

  /** Cells that stand apart are numbers. Cells that touch are 1-9 and A-Z, while those suffice. */
  private String written(Grid grid) {
    String gap = form.cellGap.isEmpty() && grid.size() > LARGEST_WITH_SYMBOLS ? " " : form.cellGap;
    StringJoiner rows = new StringJoiner(form.isOneLine() ? gap : "\n");
    for (int row = 0; row < grid.size(); row++) {
      StringJoiner cells = new StringJoiner(gap);
      for (int column = 0; column < grid.size(); column++) {
        int digit = grid.digit(row * grid.size() + column);
        String symbol = Integer.toString(digit, gap.isEmpty() ? Character.MAX_RADIX : 10);
        cells.add(digit == 0 ? String.valueOf(empty) : symbol.toUpperCase(Locale.ROOT));
      }
      rows.add(cells.toString());
    }
    return rows.toString();
  }

  /** Returns the protocol in words that follow "takes the puzzle". */
  String meaning() {
    return (channel.meaning + ": " + form.meaning + ", with '" + empty + "' for an empty cell")
        + (endLine ? ", and then the line 'end'" : "");
  }

  /** Returns the protocol as it is typed. */
  @Override
  public String toString() {
    String blank = empty == '.' ? "dots" : empty == '0' ? "zeros" : String.valueOf(empty);
    return word(channel) + ":" + word(form) + ":" + blank + (endLine ? ":end" : "");
  }
}
