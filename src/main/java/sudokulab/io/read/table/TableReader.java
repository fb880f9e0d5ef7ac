package sudokulab.io.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.UnreadRules;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.role.ColumnRoles;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.text.LineScanner;

/** A CSV or TSV table whose header names a puzzle column. */
public final class TableReader {
  private static final int SNIFFED = 4000;

  private final RecordQueue records;
  private final char delimiter;
  private final List<String> names;
  private final int puzzle;
  private final int solution;

  private TableReader(RecordQueue records, char delimiter, List<String> names, int puzzle) {
    this.records = records;
    this.delimiter = delimiter;
    this.names = names;
    this.solution = ColumnRoles.answerColumn(names);
    this.puzzle = puzzle;
  }

  /** Returns the table that a line is the header of, or null if it is none. */
  public static @Nullable TableReader under(String line, LineBuffer lines, RecordQueue records)
      throws IOException {
    char delimiter = Tokens.delimiterOf(line);
    List<String> names = Tokens.sheetFields(line, delimiter);
    String below =
        records.hints().answers()
            ? lines.ahead(SNIFFED).stripLeading().lines().findFirst().orElse("")
            : "";
    int puzzle =
        ColumnRoles.puzzleColumn(
            names, Tokens.sheetFields(below, delimiter), below.contains("\""), records.hints());
    boolean usable =
        puzzle >= 0
            || (records.answersOnly()
                && (ColumnRoles.answerColumn(names) >= 0
                    || ColumnRoles.named(names, records.hints().fields().answer()) >= 0));
    // A lone word is a title, unless it is written as a column's name and has puzzles right below.
    boolean column =
        usable
            && line.matches("[a-z_]+")
            && lines.hasMore()
            && lines.ahead(82).matches("[.\\d]{81}[\r\n]");
    return usable && (column || names.stream().filter(name -> !name.isBlank()).count() > 1)
        ? new TableReader(records, delimiter, names, puzzle)
        : null;
  }

  public char delimiter() {
    return delimiter;
  }

  /** Returns whether the puzzle comes first, and no column can change its rules. */
  public boolean startsWithPuzzle() {
    boolean plainRules = names.stream().noneMatch(UnreadRules::mayBeStatedUnder);
    return plainRules && puzzle == 0;
  }

  /**
   * Reads a row, with any further lines that its quotes span, after {@code first} has run. Returns
   * false if it is no row.
   */
  public boolean read(long number, String line, LineBuffer lines, Runnable first)
      throws IOException {
    boolean comment = line.startsWith("#") && (puzzle == 0 || !line.matches(".*[.0-9]{16}.*"));
    boolean lonePuzzle = puzzle == 0 && line.length() == 81 && line.matches("[.0-9]+");
    if (comment || (line.indexOf(delimiter) < 0 && !line.startsWith("\"") && !lonePuzzle)) {
      return false;
    }
    List<String> fields =
        line.indexOf('"') < 0 ? Tokens.splitPlainly(line, delimiter) : quoted(number, line, lines);
    if (isNoRow(number, line, fields)) {
      return false;
    }

    if (!fields.get(0).isBlank() || !String.join("", fields).isBlank()) {
      first.run();
      add(number, fields);
    }
    return true;
  }

  /** A title such as "Sudoku, easy" passes for a header, but the grid below it has more columns. */
  private boolean isNoRow(long number, String line, List<String> fields) {
    String text = field(fields, puzzle < 0 ? solution : puzzle);
    if (text.length() >= 16 && GridFields.isGridLike(text)) {
      return false;
    }
    if (FieldNames.findColumn(List.of(text), FieldNames.PUZZLE) == 0
        || Tokens.isBorder(line)
        || line.matches("[-| ]+|(?i)\\W*+(totals?|sum|mean|average)\\b.*")) {
      return true;
    }
    return fields.size() > names.size()
        && LineScanner.scan(number, line) instanceof LineScanner.Part;
  }

  /** A quote opens a field only at its start; elsewhere, as in 5" disk, it is just a character. */
  private List<String> quoted(long number, String first, LineBuffer lines) throws IOException {
    List<String> fields = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean inside = false;
    for (String line = first; ; line = "\n" + continuation(number, lines, text.length())) {
      boolean closed = false;
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        boolean toggles = c == '"' && (inside || closed || text.isEmpty());
        if (c == delimiter && !inside) {
          fields.add(text.toString());
          text.setLength(0);
        } else if (!toggles || closed) {
          text.append(c);
        }
        closed = toggles && inside;
        inside ^= toggles;
      }
      if (!inside) {
        fields.add(text.toString());
        return fields;
      }
    }
  }

  private String continuation(long number, LineBuffer lines, int length) throws IOException {
    long at = lines.number();
    if (!lines.hasMore() || length > LineBuffer.LONGEST) {
      throw new Flaw(
          number, "a quote is never closed; lines %s to %s were not read", number, at - 1);
    }
    String next = lines.next();
    // A prompt may end with its puzzle, right before the closing quote.
    String own = field(Tokens.splitPlainly(next, delimiter), puzzle);
    boolean closes = own.endsWith("\"") && !own.startsWith("\"");
    List<String> fields = Tokens.sheetFields(next, delimiter);
    // A model's reply may have a grid on a line of its own, but hardly a whole row.
    boolean unsolved = GridFields.isGridLike(field(fields, puzzle)) && !own.matches("[1-9]+");
    if (!closes && fields.size() >= names.size() && unsolved) {
      throw new Flaw(
          number, "a quote is not closed before the row on line %s; neither row was read", at);
    }
    return next;
  }

  private void add(long number, List<String> fields) {
    boolean shifted =
        fields.size() < names.size() && GridFields.isGridLike(field(fields, puzzle - 1));
    if (shifted && !(records.answersOnly() && solution >= 0)) {
      String problem = "found %s fields, expected %s as in the header";
      throw new Flaw(number, problem, fields.size(), names.size());
    }
    List<Value> values = new ArrayList<>(names.size());
    for (int column = 0; column < names.size(); column++) {
      values.add(Value.scalar(number, field(fields, column).replace(Tokens.BREAK_IN_FIELD, '\n')));
    }
    records.add(new Value(Value.Kind.ROW, number, "", names, values));
  }

  private static String field(List<String> fields, int column) {
    return column >= 0 && column < fields.size() ? fields.get(column).strip() : "";
  }
}
