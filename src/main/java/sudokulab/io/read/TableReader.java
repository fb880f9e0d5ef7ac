package sudokulab.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;

/** A CSV or TSV table whose header names a puzzle column. */
final class TableReader {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MOST_LINES_IN_A_ROW = 1000;

  private final RecordQueue<?> records;
  private final char delimiter;
  private final List<String> names;
  private final int puzzle;
  private final int solution;
  private final int verdict;
  private final int rules;
  private final int box;
  private final List<Integer> constraints = new ArrayList<>();
  private final List<Integer> likelySolutions = new ArrayList<>();

  private TableReader(RecordQueue<?> records, char delimiter, List<String> names) {
    this.records = records;
    this.delimiter = delimiter;
    this.names = names;
    this.solution = FieldNames.findColumn(names, FieldNames.SOLUTION);
    // "Sudoku grid, easy" is a title.
    this.puzzle =
        solution < 0 ? FieldNames.find(names, FieldNames.PUZZLE) : FieldNames.findColumn(names, FieldNames.PUZZLE);
    this.verdict = FieldNames.find(names, List.of("verdict"));
    this.rules = FieldNames.find(names, List.of("rules", "variant"));
    this.box = FieldNames.find(names, List.of("box"));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (i != rules && (FieldNames.isConstraint(name) || FieldNames.isKind(name))) {
        constraints.add(i);
      } else if (solution < 0 && FieldNames.isAboutSolutions(name)) {
        likelySolutions.add(i);
      }
    }
  }

  /** Returns the table that a line is the header of, or null if it is none. */
  static @Nullable TableReader under(String line, RecordQueue<?> records) {
    char delimiter = delimiterOf(line);
    List<String> names = splitPlainly(line.replace("\"", ""), delimiter);
    TableReader table = new TableReader(records, delimiter, names);
    boolean usable = table.puzzle >= 0 || (table.solution >= 0 && records.answersOnly());
    return usable && names.stream().filter(name -> !name.isBlank()).count() > 1 ? table : null;
  }

  /** Returns the delimiter that a line has most of. */
  static char delimiterOf(String line) {
    char commonest = ',';
    int most = 0;
    for (char delimiter : DELIMITERS) {
      int count = Characters.count(line, c -> c == delimiter);
      if (count > most) {
        most = count;
        commonest = delimiter;
      }
    }
    return commonest;
  }

  /** Splits a line that has no quotes, keeping empty fields. */
  static List<String> splitPlainly(String line, char delimiter) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
      fields.add(line.substring(start, end));
      start = end + 1;
    }
    fields.add(line.substring(start));
    return fields;
  }

  char delimiter() {
    return delimiter;
  }

  /** Returns whether nothing but the first two columns matters. */
  boolean startsWithPuzzleAndSolution() {
    boolean plainRules = rules < 0 && box < 0 && constraints.isEmpty();
    return plainRules && puzzle == 0 && (solution == 1 || !records.options().answers());
  }

  /** Reads a row, with any further lines that its quotes span. Returns false if it is no row. */
  boolean read(long number, String line, LineBuffer lines) throws IOException {
    boolean comment = line.startsWith("#") && (puzzle == 0 || !line.matches(".*[.0-9]{16}.*"));
    boolean lonePuzzle = puzzle == 0 && line.length() == 81 && line.matches("[.0-9]+");
    if (comment || (line.indexOf(delimiter) < 0 && !line.startsWith("\"") && !lonePuzzle)) {
      return false;
    }
    List<String> fields =
        line.indexOf('"') < 0
            ? splitPlainly(line, delimiter)
            : QuotedCsv.split(quoted(number, line, lines), delimiter);
    if (isNoRow(number, line, fields)) {
      return false;
    }

    if (!String.join("", fields).isBlank()) {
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
        || line.matches("[-| ]+")) {
      return true;
    }
    return fields.size() > names.size() && LineScanner.scan(number, line) instanceof ScannedLine.Part;
  }

  private String quoted(long number, String first, LineBuffer lines) throws IOException {
    StringBuilder row = new StringBuilder(first);
    boolean open = endsInsideQuotes(first, false);
    while (open) {
      if (!lines.hasMore()
          || lines.number() - number > MOST_LINES_IN_A_ROW
          || row.length() > LineBuffer.LONGEST) {
        throw new Flaw(
            number,
            "a quote is never closed; lines "
                + number
                + " to "
                + (lines.number() - 1)
                + " were not read");
      }
      String next = lines.next();
      row.append('\n').append(next);
      open = endsInsideQuotes(next, true);
      if (GridFields.isGridLike(field(splitPlainly(next.replace("\"", ""), delimiter), puzzle))) {
        throw new Flaw(
            number,
            "a quote is not closed before the row on line "
                + (lines.number() - 1)
                + "; neither row was read");
      }
    }
    return row.toString();
  }

  /** A quote opens a field only at its start; elsewhere, as in 5" disk, it is just a character. */
  private boolean endsInsideQuotes(String line, boolean startsInside) {
    boolean inside = startsInside;
    boolean mayOpen = !startsInside;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean toggles = c == '"' && (inside || mayOpen);
      inside ^= toggles;
      mayOpen = !inside && (toggles || c == delimiter);
    }
    return inside;
  }

  private void add(long number, List<String> fields) {
    Cells answer = records.options().answers() ? answerOf(number, fields) : null;
    if (records.answersOnly() && answer != null) {
      records.add(answer, null, StatedRules.NOTHING);
      return;
    }
    refuseConstraints(number, fields);
    if (fields.size() < names.size()
        && puzzle > 0
        && GridFields.isGridLike(field(fields, puzzle - 1))) {
      throw new Flaw(
          number,
          "found " + fields.size() + " fields, expected " + names.size() + " as in the header");
    }
    if (field(fields, puzzle).isEmpty()) {
      throw new Flaw(
          number,
          "the column "
              + Printable.quoted(names.get(puzzle).strip())
              + " is empty, expected a puzzle");
    }
    records.add(cells(number, puzzleOf(fields)), answer, declared(number, fields));
  }

  private void refuseConstraints(long number, List<String> fields) {
    for (int column : constraints) {
      String name = names.get(column).strip();
      String value = field(fields, column);
      if (FieldNames.isKind(name) ? FieldNames.isConstraint(value) : !FieldNames.meansNothing(value)) {
        throw FieldNames.unsupported(number, FieldNames.isKind(name) ? name + ": " + value : name);
      }
    }
  }

  /** The puzzle column may hold just its number, with the grid under another such name. */
  private String puzzleOf(List<String> fields) {
    String text = field(fields, puzzle);
    if (text.length() > 9 || !Characters.isNumber(text)) {
      return text;
    }
    return FieldNames.PUZZLE.stream()
        .map(name -> field(fields, FieldNames.find(names, List.of(name))))
        .filter(GridFields::isGridLike)
        .findFirst()
        .orElse(text);
  }

  /** A name such as my_solution or solution_count tells too little, so it takes a grid under it. */
  private @Nullable Cells answerOf(long number, List<String> fields) {
    if (solution >= 0) {
      String text = field(fields, solution);
      return cells(number, text.isEmpty() ? verdictOf(fields) : text);
    }
    for (int column : likelySolutions) {
      if (GridFields.isGridLike(field(fields, column))) {
        return cells(number, field(fields, column));
      }
    }
    return null;
  }

  private String verdictOf(List<String> fields) {
    return Answers.verdictIn(field(fields, verdict));
  }

  private static Cells cells(long number, String field) {
    boolean rounded = GridFields.isRoundedNumber(field.replace(',', '.'));
    // ="..." is how a spreadsheet is told to keep leading zeros.
    return rounded
        ? Cells.on(number, List.of(field.replace(',', '.')))
        : Cells.ofField(number, field.startsWith("=") ? field.substring(1) : field);
  }

  private StatedRules declared(long number, List<String> fields) {
    String shape = field(fields, box);
    String named = field(fields, rules);
    try {
      return new StatedRules(
          shape.isEmpty() ? null : RuleNames.boxes(shape),
          FieldNames.meansNothing(named) ? List.of() : List.of(named),
          null);
    } catch (IllegalArgumentException e) {
      throw new Flaw(number, String.valueOf(e.getMessage()));
    }
  }

  private static String field(List<String> fields, int column) {
    return column >= 0 && column < fields.size() ? fields.get(column).strip() : "";
  }
}
