package sudokulab.io.read.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Symbols;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.words.Words;

/**
 * Tells what one line is, from that line alone.
 *
 * @param size the size of the grids, or 0 if it is not known
 */
record LineScanner(long number, int size) {
  private static final int SHORTEST_SURE_ROW = 8;

  /**
   * A date, a size, a word with a number or a dot stuck to it, or the names of cells or columns.
   */
  private static final Pattern TITLE =
      Pattern.compile(
          "((19|20)\\d\\d([-./])\\d\\d?\\3\\d\\d?|\\d\\d?([-./])\\d\\d?\\4(19|20)\\d\\d)([ T][\\d:]+)?"
              + "|([1-9]\\d?) ?[xX×] ?\\7:?|(?i:box\\w*):? \\d ?[xX×] ?\\d"
              + "|(?:\\d++: [A-J][1-9] |[A-J][1-9] ?[+<>] ?)[A-J][1-9]\\b.*"
              + "|(?=.{0,20}[A-Z][a-z]{2}[a-wyz])[\\w-]{4,60}|\\.([A-Z][a-z]{3}|~).*"
              + "|(?i:\\W*+r\\d++ ?c\\d|.*r\\d++c\\d++\\W++r\\d++c\\d).*"
              + "|\\W*+(([A-Za-z])[01]\\W++(\\10\\d++\\W*+){3,}+|(c\\W++){4,}+)");

  private static final Pattern HASH_FOR_EMPTY =
      Pattern.compile("(?=(#*+[1-9]){17})[#1-9]{81}|(?=([^#]*+#){3})(?=.*[1-9])[#1-9]( [#1-9]){8}");

  /** What a line holds: whole grids, or a row, or else the gap that it makes between rows. */
  record Line(List<Cells> grids, @Nullable Row row, int gap) {}

  /** Returns the cells of a damaged row: with # for empty, a sheet's errors, or one word. */
  static List<String> damagedRow(String line) {
    if (HASH_FOR_EMPTY.matcher(line.strip()).matches()) {
      return Tokens.characters(line.strip().replace(" ", ""));
    }
    List<String> fields = Tokens.fields(line);
    List<String> odd = fields.stream().filter(field -> field.length() > 2).toList();
    boolean errors = odd.stream().allMatch(field -> field.matches("(?i)#?N/A|#[A-Z/0]{3,8}[!?]"));
    boolean word =
        odd.size() == 1
            && fields.size() >= 9
            && fields.contains("")
            && line.matches("[^ ]*\\d.\\d[^ ]*");
    return !odd.isEmpty() && fields.size() >= Rules.MIN_SIZE && (errors || word)
        ? fields
        : List.of();
  }

  Line scan(String text) {
    if (!text.contains("#") && !text.contains("//") && !text.contains("N/A")) {
      return scanBare(text);
    } else if (!damagedRow(text).isEmpty()) {
      return cells(text, damagedRow(text), Row.Doubt.NONE);
    }
    // In "Puzzle #1: ...", the # starts no comment.
    Line line = scanBare(text.replaceFirst("(?<=\\p{L} )#(?=\\d+:)", "").split("#| //", 2)[0]);
    boolean bare = line.grids.isEmpty() && (line.row == null || line.row.width() < Rules.MIN_SIZE);
    Line all = bare ? scanBare(text) : line;
    return all.grids.isEmpty() ? line : all;
  }

  private Line scanBare(String text) {
    if (text.isBlank() && !text.contains("\t\t\t")) {
      return gap(Row.BLANK);
    }
    List<String> grids = LongWords.grids(Markup.withBlanksMarked(text));
    if (grids.isEmpty()) {
      return scanCells(Markup.plain(text));
    } else if (LongWords.isRoundedNumber(grids.get(0))) {
      return whole(List.of(grids.subList(0, 1)));
    } else if (grids.size() == grids.get(0).length() && Tokens.areGroups(grids)) {
      return whole(List.of(Tokens.cells(grids)));
    }
    // Alone on its line, a 4x4 may as well be a row of a 16x16.
    boolean alone = grids.get(0).length() < 36 && text.replace(grids.get(0), "").matches("\\W*");
    return alone && grids.size() == 1
        ? cells("", Tokens.characters(grids.get(0)), Row.Doubt.NONE)
        : whole(grids.stream().map(Tokens::characters).toList());
  }

  private Line scanCells(String text) {
    List<String> tokens = Tokens.of(text);
    boolean names = tokens.size() > Row.WIDEST && Set.copyOf(tokens).size() == tokens.size();
    if (tokens.isEmpty() || Tokens.isBorder(text)) {
      return gap(Row.BORDER);
    } else if (names || TITLE.matcher(text.strip()).matches() || isNameWithNumber(text.strip())) {
      return gap(Row.TITLE);
    }
    List<String> cells = cellsOf(tokens);
    // The names of some columns are equally long by chance, as the groups of a row are.
    boolean groups = Tokens.areGroups(tokens) && tokens.stream().noneMatch(Words.PUZZLE_NAME::has);
    boolean worded = !groups && tokens.stream().anyMatch(LineScanner::isWord);
    if (worded || !areCells(cells)) {
      return damagedRow(text).isEmpty()
          ? amongWords(text, tokens)
          : cells(text, damagedRow(text), Row.Doubt.NONE);
    }
    return cells(text, cells, mayBeTitle(text, cells) ? Row.Doubt.SHORT : Row.Doubt.NONE);
  }

  /** A few cells with hardly a gap may be a number, and so may a word or a date. */
  private static boolean mayBeTitle(String text, List<String> cells) {
    boolean wordOrDate = text.strip().matches("([A-Za-z]\\W*+){1,15}|20[0-3]\\d[01]\\d[0-3]\\d");
    boolean marked =
        cells.contains("") || (cells.size() > 4 && Collections.frequency(cells, ".") > 2);
    return (cells.size() < SHORTEST_SURE_ROW || wordOrDate) && !marked;
  }

  /** Two of its letters lie past the alphabet of a grid that is as wide as it is long. */
  private static boolean isNameWithNumber(String text) {
    IntPredicate past = c -> c != 'x' && Character.digit(c, 36) > Math.max(9, text.length());
    return text.toLowerCase(Locale.ROOT).chars().filter(past).distinct().count() > 1
        && text.matches("(?i)(?=.*[1-9])\\d{0,4}[-_]?[a-z]{2}[\\w.-]*+");
  }

  /** Two letters or more make a word, unless empty cells or digits outnumber them. */
  private static boolean isWord(String token) {
    int letters = Characters.count(token, c -> Character.isLetter(c) && c != 'x' && c != 'X');
    return letters > 1 && letters * 2 > token.length();
  }

  /** Returns the cells of some tokens, without a full stop that is stuck to the last digit. */
  private List<String> cellsOf(List<String> tokens) {
    List<String> bare = new ArrayList<>(tokens);
    int last = tokens.size() - 1;
    bare.set(last, tokens.get(last).replaceFirst("(?<=\\d)\\.$", ""));
    List<String> cells = Tokens.cells(bare);
    boolean spaced = last > 2 && cells.equals(bare) && !Tokens.areGroups(tokens);
    boolean whole = cells.size() == 9 || cells.size() == size || Cells.sideOf(cells.size()) > 3;
    return spaced || (whole && !cells.contains(".")) ? cells : Tokens.cells(tokens);
  }

  /** Returns whether nearly all of these could be cells of a grid as wide as they are many. */
  private static boolean areCells(List<String> cells) {
    List<String> others = new ArrayList<>(cells);
    others.removeIf(cell -> Cells.isMark(cell) || Characters.isNumber(cell.replace("u", "")));
    String signs = String.join("", others);
    int count = cells.size();
    long strays =
        others.stream().mapToInt(Symbols.LETTERS::digit).filter(d -> d == 0 || d > count).count();
    // Digits with one other sign between them, as in 5@@3@7@@1, are a row to complain about. So is
    // a row of a map of cages, in which neighbours share a letter.
    boolean oneSign =
        count >= SHORTEST_SURE_ROW && others.size() < count && Set.copyOf(others).size() == 1;
    boolean labels = others.size() == count && signs.matches("(\\w{0,9}?(\\w)\\2){2}\\w*");
    boolean capitalised = signs.matches("[a-z]*[A-Z][a-z]*") && signs.length() > 3;
    return !capitalised && (oneSign || labels || strays <= (count < 4 ? 0 : 1 + count / 9));
  }

  /** Finds the cells between the words of a line: its whole grids, or else its longest run. */
  private Line amongWords(String text, List<String> tokens) {
    boolean letters =
        size > 9 || tokens.stream().filter(t -> t.matches("[A-WYZa-wyz]")).count() > 3;
    List<List<String>> grids = new ArrayList<>();
    Line longest = gap(Row.TITLE);
    for (int start = 0, end = 0, most = Rules.MIN_SIZE - 1; end <= tokens.size(); end++) {
      if (end == tokens.size() || !isCellToken(tokens.get(end), letters)) {
        List<String> cells = cellsOfRun(tokens.subList(start, end), start == 0 ? null : text);
        grids.addAll(cells.size() >= 16 ? List.of(cells) : List.of());
        if (cells.size() > most && areCells(cells)) {
          most = cells.size();
          longest = cells(text, cells, doubt(cells, start > 0));
        }
        start = end + 1;
      }
    }
    return grids.size() > 1 ? whole(grids) : longest;
  }

  /** Prose lists the digits of a row too, but no empty cells. */
  private static Row.Doubt doubt(List<String> cells, boolean afterWords) {
    int count = cells.size();
    boolean listed =
        Cells.on(0, cells).isFull() && (count <= 9 || Set.copyOf(cells).size() == count);
    Row.Doubt doubt = afterWords ? Row.Doubt.AFTER_WORDS : Row.Doubt.BEFORE_WORDS;
    return listed || count < SHORTEST_SURE_ROW ? doubt : Row.Doubt.NONE;
  }

  private static boolean isCellToken(String token, boolean letters) {
    boolean plain = Characters.count(token, Characters::isPlainCell) == token.length();
    return plain ? !token.isEmpty() && !token.matches("(\\d+)[xX]\\1") : letters && !isWord(token);
  }

  /**
   * Returns the cells of a run of tokens if they are laid out evenly. After words in a sentence, a
   * lone number counts only if it follows a colon, or if the size is known.
   */
  private List<String> cellsOfRun(List<String> run, @Nullable String sentence) {
    List<String> rows =
        run.stream().filter(token -> token.matches("(?!\\d+\\.\\d+$).{8,10}")).toList();
    if (run.isEmpty() || rows.size() >= 7) {
      return rows.isEmpty() ? rows : cellsOf(rows);
    }
    String first = run.get(0);
    boolean placed =
        (sentence == null || sentence.contains(": " + first))
            && first.matches("(?!\\d+\\.\\d+$)(.{4}|.{6}|.{9})");
    String alike = first.length() <= 2 ? "..?\\.?" : ".{" + first.length() + "}\\.?";
    boolean even =
        run.size() == 1 ? size > 0 || placed : run.stream().allMatch(token -> token.matches(alike));
    return even ? cellsOf(run) : List.of();
  }

  /** A line too wide for a row holds all cells of a puzzle, and perhaps those of its solution. */
  private Line cells(String text, List<String> cells, Row.Doubt doubt) {
    int count = cells.size();
    if (count <= Row.WIDEST) {
      int boxes = Characters.split(text.strip().replace(" ", ""), Characters::isBar).size();
      return new Line(List.of(), new Row(number, cells, boxes, doubt, 0), 0);
    } else if (Set.copyOf(cells).size() == 1 && cells.get(0).matches("[-*_]*")) {
      return gap(Row.BORDER);
    }
    while (Cells.sideOf(count) == 0 && !Cells.isTwoGrids(count) && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return Cells.isTwoGrids(count)
        ? whole(List.of(cells.subList(0, count / 2), cells.subList(count / 2, count)))
        : whole(List.of(cells.subList(0, count)));
  }

  private Line whole(List<List<String>> grids) {
    return new Line(grids.stream().map(cells -> Cells.on(number, cells)).toList(), null, 0);
  }

  private static Line gap(int width) {
    return new Line(List.of(), null, width);
  }
}
