package sudokulab.io.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.scan.LongWords;
import sudokulab.io.read.scan.Row;
import sudokulab.io.read.scan.Tokens;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.Words;

/**
 * The header of a CSV or TSV table.
 *
 * @param puzzle the column of the puzzles, or the first of them if each cell has its own
 * @param cells how many columns from there on hold one cell each, or 0
 */
public record Header(char delimiter, List<String> names, int puzzle, int cells) {
  private static final int SNIFFED = 4000;

  /** Half a sentence may end in "solution" too, but it is no name. */
  private static final Pattern NAME = Pattern.compile("(?=.{0,40}$)\\S*( \\S+){0,2}(?<![.:!?])");

  /** Returns the header that a line is, or null. */
  public static @Nullable Header of(String line, LineBuffer lines, RecordQueue records)
      throws IOException {
    char delimiter = Tokens.delimiterOf(line);
    List<String> names = Tokens.sheetFields(line, delimiter);
    Predicate<String> numbered = name -> name.matches("[A-Za-z_ ]*\\d+([c_]\\d+)?");
    int from = indexOf(names, numbered);
    int cells = (int) names.stream().skip(Math.max(0, from)).takeWhile(numbered).count();
    if (cells > Row.WIDEST && (Cells.sideOf(cells) > 0 || Cells.isTwoGrids(cells))) {
      return new Header(delimiter, names, from, cells);
    }
    // A lone word is a title, unless it is written as a column's name and has puzzles right below.
    boolean single =
        Words.PUZZLE_NAME.has(line) || (records.answersOnly && line.matches("[a-z_]+"));
    boolean column = single && lines.hasMore() && lines.ahead(82).matches("[.\\d]{81}[\r\n]");
    boolean several = names.stream().filter(name -> !name.isBlank()).count() > 1;
    int puzzle = column || several ? column(names, delimiter, lines, records) : -1;
    return puzzle < 0 ? null : new Header(delimiter, names, puzzle, 0);
  }

  private static int column(
      List<String> names, char delimiter, LineBuffer lines, RecordQueue records)
      throws IOException {
    int puzzle = puzzleColumn(names, records.options);
    // Any names will do above a row with a grid, if a column may hold an answer or a rule.
    boolean ruled =
        names.stream().allMatch(NAME.asMatchPredicate())
            && first(names, FieldName::concernsRules) >= 0;
    if (puzzle < 0 && names.size() > 1 && (ruled || records.options.answers())) {
      String next = lines.ahead(SNIFFED).stripLeading().lines().findFirst().orElse("");
      List<String> below = Tokens.sheetFields(next, delimiter);
      boolean fits = below.size() == names.size() || next.contains("\"");
      puzzle = fits ? indexOf(below, LongWords::isGridLike) : -1;
    }
    String asked = records.options.choice().answer();
    int answer =
        Math.max(first(names, FieldName::isPlace), indexOf(names, n -> n.equalsIgnoreCase(asked)));
    return puzzle < 0 && records.answersOnly ? answer : puzzle;
  }

  /** Returns the column that is named as the puzzles', or -1. "Sudoku grid, easy" is a title. */
  public static int puzzleColumn(List<String> names, ReadOptions options) {
    List<String> wanted = new ArrayList<>(List.of(Words.PUZZLE_NAME.all()));
    wanted.add(0, Objects.requireNonNullElse(options.choice().puzzle(), "puzzle"));
    for (String name : wanted) {
      if (indexOf(names, name::equalsIgnoreCase) >= 0) {
        return indexOf(names, name::equalsIgnoreCase);
      }
    }
    Predicate<FieldName> likely =
        n -> n.role() == Role.PUZZLE || (n.role() == Role.UNKNOWN && n.has(Words.PUZZLE_NAME));
    return first(names, FieldName::isPlace) < 0 ? -1 : first(names, likely);
  }

  private static int first(List<String> names, Predicate<FieldName> test) {
    return indexOf(names, NAME.asMatchPredicate().and(name -> test.test(FieldName.of(name))));
  }

  private static int indexOf(List<String> texts, Predicate<String> test) {
    return texts.stream().filter(test).findFirst().map(texts::indexOf).orElse(-1);
  }

  /** Returns whether the puzzle comes first, and no more than its solution can matter. */
  public boolean isPlain(boolean answers) {
    boolean first = puzzle == 0 && cells == 0 && first(names, FieldName::concernsRules) < 0;
    return first && (!answers || (names.size() == 2 && hasSolution()));
  }

  public boolean hasSolution() {
    return names.size() > 1 && FieldName.of(names.get(1)).role().isSolution();
  }
}
