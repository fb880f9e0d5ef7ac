package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.VerdictWords;

/** Tells what one line is, from that line alone. */
public final class LineScanner {
  private static final int SHORTEST_ROW_AMONG_WORDS = 8;
  private static final int SHORTEST_NO_TITLE = 8;

  /** A date, a size, or a word in mixed case with a number or a dot stuck to it. */
  private static final Pattern TITLE =
      Pattern.compile(
          "((19|20)\\d\\d([-./])\\d\\d?\\3\\d\\d?|\\d\\d?([-./])\\d\\d?\\4(19|20)\\d\\d)([ T]\\d\\d?:[\\d:]+)?"
              + "|([1-9]\\d?) ?[xX×] ?\\7"
              + "|(?=.{0,20}[A-Z][a-z]{2}[a-wyz])[\\w-]{4,60}|\\.([A-Z][a-z]{3}|~).*");

  private static final Pattern NAME_WITH_NUMBER =
      Pattern.compile("(?i)(?=.*[1-9])\\d{0,4}[-_]?[a-z]{2}[\\w.-]*+");
  private static final Pattern RULES_FIELD =
      Pattern.compile("(rules|regions|cages)([\"'] ?:|: ?[\\[\"'])");

  /** What one line of text turns out to be. */
  public sealed interface ScannedLine {}

  /** A line with no cells. */
  enum Other implements ScannedLine {
    BLANK,
    BORDER,
    TITLE
  }

  /** A row of a grid; or, at 16, 36 or 64 cells, perhaps a small puzzle. Its neighbours tell. */
  public record Part(GridRow row) implements ScannedLine {}

  /** A whole puzzle, or something too near one to pass over, with any solution beside it. */
  record Whole(List<Cells> grids) implements ScannedLine {
    Whole(Cells... grids) {
      this(List.of(grids));
    }
  }

  private LineScanner() {}

  /** Classifies a line that is no comment, or throws a {@link Flaw} for a damaged puzzle. */
  public static ScannedLine scan(long number, String text) {
    List<String> damaged = NearPuzzles.withHashes(text);
    if (!damaged.isEmpty()) {
      return damaged.size() > GridRow.WIDEST ? wide(number, damaged) : part(number, text, damaged);
    }
    int comment = commentStart(text);
    ScannedLine line = scanBare(number, text.substring(0, comment));
    boolean numbered =
        line == Other.TITLE || (line instanceof Part part && part.row().width() < Rules.MIN_SIZE);
    if (numbered && comment < text.length()) {
      // In "Puzzle #1: ...", the # starts no comment.
      ScannedLine whole = amongFields(number, text);
      return whole instanceof Whole ? whole : line;
    }
    return line;
  }

  private static int commentStart(String text) {
    int hash = text.indexOf('#');
    int slashes = text.indexOf(" //");
    return Math.min(hash < 0 ? text.length() : hash, slashes < 0 ? text.length() : slashes);
  }

  private static ScannedLine scanBare(long number, String text) {
    if (text.isBlank() && text.indexOf("\t\t\t") < 0) {
      return Other.BLANK;
    }
    ScannedLine whole = amongFields(number, text);
    return whole != null ? whole : scanCells(number, Dialects.plain(text));
  }

  private static ScannedLine scanCells(long number, String text) {
    List<String> tokens = Tokens.of(text);
    if (tokens.isEmpty() || Tokens.isBorder(text)) {
      return Other.BORDER;
    }
    if (areColumnNames(tokens)
        || GridFields.cellNames(text) > 1
        || isNameWithNumber(text.strip())
        || TITLE.matcher(text.strip()).matches()) {
      return Other.TITLE;
    }
    List<String> cells = Tokens.cells(tokens);
    boolean worded = !Tokens.areGroups(tokens) && tokens.stream().anyMatch(LineScanner::isWord);
    if (worded || !areCells(cells)) {
      cells = amongWords(tokens);
    }
    if (cells.isEmpty()) {
      return titleOrRemnant(number, text, tokens);
    }
    return cells.size() > GridRow.WIDEST ? wide(number, cells) : part(number, text, cells);
  }

  /** They are all different, and too many for a row or else numbered, as in c1, c2, c3. */
  private static boolean areColumnNames(List<String> tokens) {
    String first = tokens.get(0);
    boolean numbered =
        tokens.size() >= Rules.MIN_SIZE
            && first.length() == 2
            && Characters.isLetter(first.charAt(0))
            && tokens.stream().allMatch(token -> token.matches(first.charAt(0) + "\\d\\d?"));
    return (numbered || tokens.size() > GridRow.WIDEST)
        && Set.copyOf(tokens).size() == tokens.size();
  }

  private static ScannedLine titleOrRemnant(long number, String text, List<String> tokens) {
    refuseRules(number, text);
    List<String> puzzle = NearPuzzles.puzzle(tokens);
    if (!puzzle.isEmpty()) {
      return new Whole(Cells.on(number, puzzle));
    }
    List<String> row = NearPuzzles.rowWithWord(text);
    return row.isEmpty() ? Other.TITLE : part(number, text, row);
  }

  private static void refuseRules(long number, String text) {
    if (RULES_FIELD.matcher(text).find()) {
      throw new Flaw(number, "found JSON with rules after other text; start the line with {");
    }
  }

  private static @Nullable ScannedLine amongFields(long number, String text) {
    List<String> fields = GridFields.of(text);
    List<String> grids = GridFields.grids(fields);
    for (String field : fields) {
      if (!grids.isEmpty() && field.equals(grids.get(0))) {
        break;
      }
      if (GridFields.isRoundedNumber(field)) {
        throw Cells.rounded(number, field);
      }
    }
    if (grids.isEmpty() || (fields.size() == 1 && grids.get(0).length() < 36)) {
      return grids.isEmpty() ? null : part(number, "", Tokens.characters(grids.get(0)));
    }
    if (fields.size() == grids.get(0).length() && Tokens.areGroups(fields)) {
      return new Whole(Cells.on(number, Tokens.cells(fields)));
    }
    refuseRules(number, text);
    return pair(number, fields, grids);
  }

  private static ScannedLine pair(long number, List<String> fields, List<String> grids) {
    List<Cells> cells = new ArrayList<>();
    grids.forEach(grid -> cells.add(Cells.on(number, Tokens.characters(grid))));
    Cells first = cells.get(0);
    if (grids.size() == 1) {
      List<String> answer =
          inPlaceOfAnswer(fields.subList(fields.indexOf(grids.get(0)) + 1, fields.size()));
      return answer.isEmpty() ? new Whole(first) : new Whole(first, Cells.on(number, answer));
    }
    if (grids.size() == 2
        && first.isFull()
        && !cells.get(1).isFull()
        && first.side() == cells.get(1).side()) {
      Collections.reverse(cells);
    }
    return new Whole(cells);
  }

  /**
   * Returns what follows a puzzle if it is a verdict or what is left of a solution, or no cells.
   */
  private static List<String> inPlaceOfAnswer(List<String> after) {
    if (after.isEmpty()) {
      return after;
    }
    String words = String.join(" ", after);
    // Beside a puzzle, "impossible" is as likely to be its difficulty.
    if (!VerdictWords.in(words).isEmpty() && !after.get(0).equalsIgnoreCase("impossible")) {
      return List.of(words);
    }
    return after.get(0).length() >= 18 && after.get(0).matches("[1-9]+")
        ? Tokens.characters(after.get(0))
        : after.stream().filter(GridFields::isRoundedNumber).limit(1).toList();
  }

  /** A line too wide for a row holds all cells of a puzzle, and perhaps those of its solution. */
  private static ScannedLine wide(long number, List<String> all) {
    int count = all.size();
    while (count > 0
        && Cells.sideOf(count) == 0
        && !Cells.isTwoGrids(count)
        && all.get(count - 1).isEmpty()) {
      count--;
    }
    if (Collections.frequency(all, all.get(0)) == all.size() && all.get(0).matches("[-*_]*")) {
      return Other.BORDER;
    }
    return Cells.isTwoGrids(count)
        ? new Whole(
            Cells.on(number, all.subList(0, count / 2)),
            Cells.on(number, all.subList(count / 2, count)))
        : new Whole(Cells.on(number, all.subList(0, count)));
  }

  private static ScannedLine part(long number, String text, List<String> cells) {
    List<String> boxes = Characters.split(text, Characters::isBar);
    boxes.removeIf(String::isBlank);
    boolean word =
        cells.stream().allMatch(cell -> cell.length() == 1 && Characters.isLetter(cell.charAt(0)));
    boolean date = cells.size() == 8 && text.strip().matches("20[0-3]\\d[01]\\d[0-3]\\d");
    boolean mayBeTitle = cells.size() < SHORTEST_NO_TITLE || (word && cells.size() < 16) || date;
    return new Part(new GridRow(number, cells, boxes.size(), mayBeTitle && !cells.contains(""), 0));
  }

  /** Two letters or more make a word, unless empty cells or digits outnumber them. */
  private static boolean isWord(String token) {
    int letters = Characters.count(token, c -> Character.isLetter(c) && c != 'x' && c != 'X');
    return letters > 1 && letters * 2 > token.length() && !token.equals("null");
  }

  /** Returns whether nearly all of these could be cells of a grid as wide as they are many. */
  private static boolean areCells(List<String> cells) {
    int strays = 0;
    int letters = 0;
    int lowerCase = 0;
    for (String cell : cells) {
      int letter = Symbols.LETTERS.digit(cell);
      if (Tokens.isEmptyCell(cell) || Characters.isNumber(cell.replace("u", ""))) {
        continue;
      }
      if (letter == 0 || letter > cells.size()) {
        strays++;
      }
      letters += letter > 0 ? 1 : 0;
      lowerCase += letter > 0 && cell.charAt(0) >= 'a' ? 1 : 0;
    }
    boolean capitalised = letters > 3 && lowerCase == letters - 1;
    return !capitalised
        && (hasUnknownMark(cells) ? 1 : strays)
            <= (cells.size() < Rules.MIN_SIZE ? 0 : 1 + cells.size() / 9);
  }

  /** Digits with one other character between them, as in 5@@3@7@@1, are a row to complain about. */
  private static boolean hasUnknownMark(List<String> cells) {
    return cells.size() >= SHORTEST_NO_TITLE
        && cells.stream().anyMatch(Characters::isNumber)
        && cells.stream().filter(cell -> !Characters.isNumber(cell)).distinct().count() == 1;
  }

  /** Returns the longest run of cells between the words of a line, if it is too long for prose. */
  private static List<String> amongWords(List<String> tokens) {
    List<String> longest = List.of();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || isWord(tokens.get(i))) {
        List<String> run = tokens.subList(start, i);
        boolean quoted = start > 1 && isInSentence(run, tokens.size() - i);
        List<String> cells =
            (!quoted && isLaidOut(run, start == 0)) ? Tokens.cells(run) : List.of();
        longest = cells.size() > longest.size() && areCells(cells) ? cells : longest;
        start = i + 1;
      }
    }
    return longest.size() < SHORTEST_ROW_AMONG_WORDS || longest.contains("") ? List.of() : longest;
  }

  /** Prose lists digits too, but no empty cells, and it counts up or goes on afterwards. */
  private static boolean isInSentence(List<String> run, int wordsAfter) {
    String digits = String.join("", run);
    return digits.matches("[1-9]{1,9}\\.?") && (wordsAfter > 1 || digits.startsWith("12345678"));
  }

  /** Two of its letters lie past the alphabet of a grid that is as wide as it is long. */
  private static boolean isNameWithNumber(String text) {
    return text.length() < 36
        && NAME_WITH_NUMBER.matcher(text).matches()
        && text.chars()
                .map(c -> Character.digit(c, 36))
                .filter(value -> value > Math.max(9, text.length()) && value != 'x' - 'a' + 10)
                .distinct()
                .count()
            > 1;
  }

  private static boolean isLaidOut(List<String> run, boolean first) {
    if (run.size() == 1) {
      return first && run.get(0).length() == 9;
    }
    return run.size() >= SHORTEST_ROW_AMONG_WORDS
        ? run.stream().allMatch(token -> token.length() <= 2) || Tokens.areGroups(run)
        : run.size() == 3 && run.get(0).length() == 3 && Tokens.areGroups(run);
  }
}
