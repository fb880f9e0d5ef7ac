package sudokulab.backend.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.backend.external.Reply.Solution;
import sudokulab.backend.external.Reply.Unreadable;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.io.Figures;
import sudokulab.io.answers.Replies;

/**
 * Reads what a program printed for one puzzle. Every full grid is a solution that it claims, unless
 * the line above calls it an example or a step. An echo of the puzzle alone means "no solution",
 * because that is what a backtracker's board holds when it fails.
 */
final class ReplyReader {
  private static final Pattern WORD = Pattern.compile("[^\\s,;:|\"'()\\[\\]]+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,30})\\+?");
  private static final Pattern PROMPT_END = Pattern.compile("(?<=[\\d)\\]] ?)[:?=>] ");
  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;?]*[A-Za-z]");
  private static final Pattern UNSUPPORTED = Pattern.compile("(?i)unsupported(:.*)?");

  /** A program that was stopped has printed its answer within this many characters, if at all. */
  private static final int START = 20_000;

  private final Puzzle puzzle;
  private final Grid givens;
  private final String text;
  private final List<Grid> grids = new ArrayList<>();
  private final Set<Grid> offered = new LinkedHashSet<>();
  private ClaimedCount count = ClaimedCount.NOTHING;

  private ReplyReader(Puzzle puzzle, String text) {
    this.puzzle = puzzle;
    this.givens = puzzle.givens();
    this.text = text;
  }

  /** Reads a filter's line, or all the output of a run for one puzzle. */
  static Reply read(Puzzle puzzle, String output) {
    String text = COLOUR.matcher(output).replaceAll("");
    Reply reply = readPlain(puzzle, text);
    // Prompts such as "Cell (1,2): " have digits, and the answer starts on their line.
    int cells = puzzle.givens().cellCount();
    List<MatchResult> prompts = PROMPT_END.matcher(text).results().limit(cells).toList();
    return reply instanceof Solution
            || prompts.size() < cells
            || text.substring(prompts.get(0).end(), prompts.get(cells - 1).end()).contains("\n")
        ? reply
        : readPlain(puzzle, text.substring(prompts.get(cells - 1).end()));
  }

  private static Reply readPlain(Puzzle puzzle, String text) {
    ReplyReader reader = new ReplyReader(puzzle, text.strip());

    if (UNSUPPORTED.matcher(reader.text).matches()
        && !puzzle.rules().equals(Rules.classic(puzzle.size()))) {
      return new Reply.Unsupported();
    }
    reader.findGrids(reader.withoutCount());
    return reader.answer();
  }

  /** Reads output that may break off in a grid, whose rows would spoil the grids before them. */
  static Reply readStart(Puzzle puzzle, String output) {
    String start =
        output.substring(0, Math.min(output.length(), START + 16 * puzzle.givens().cellCount()));
    Reply whole = read(puzzle, start);
    long digits = start.chars().filter(Character::isDigit).count();
    for (int dropped = 0;
        dropped <= puzzle.size() && digits > puzzle.size() && start.contains("\n");
        dropped++) {
      start = start.substring(0, start.lastIndexOf('\n'));
      if (read(puzzle, start) instanceof Solution found) {
        return found;
      }
    }
    return whole;
  }

  /**
   * Returns whether some output gives an answer outright: a full grid, or "no solution" in words.
   */
  static boolean hasAnswer(Puzzle puzzle, String output) {
    Reply reply = read(puzzle, output);
    return reply instanceof Solution shown
        ? isFull(shown.grids().get(0))
        : reply.equals(Reply.NONE) && Phrases.saysNoSolution(output);
  }

  private void findGrids(String output) {
    List<String> lines = output.lines().toList();
    List<Replies.Shown> all = Replies.grids(output, givens);
    int from = 0;
    for (Replies.Shown shown : all) {
      grids.add(shown.grid());
      List<String> above = lines.subList(Math.min(from, shown.line()), shown.line() + 1);
      from = shown.line() + 1;
      boolean last = grids.size() == all.size() && isFull(shown.grid());
      if (!Phrases.headsNoAnswer(above, last) && (isFull(givens) || !shown.grid().equals(givens))) {
        offered.add(shown.grid());
      }
    }
    if (count.equals(ClaimedCount.NOTHING)) {
      count = ClaimedCount.in(output, givens.size(), !offered.isEmpty());
    }
  }

  /** On a single line, a count is a number right after a grid: GRID COUNT or PUZZLE:COUNT:GRID. */
  private String withoutCount() {
    List<MatchResult> words =
        text.contains("\n") ? List.of() : WORD.matcher(text).results().toList();
    int cells = givens.cellCount();
    for (int at = 0, spaced = 0; at < words.size(); at++) {
      Matcher number = COUNT.matcher(words.get(at).group());
      boolean afterGrid =
          spaced == cells || (at > 0 && words.get(at - 1).group().length() == cells);
      boolean startsGrid =
          words.get(at).group().length() == cells
              || (spaced == cells && words.size() - at >= cells);
      if (afterGrid
          && !startsGrid
          && number.matches()
          && !Phrases.startsWithUnit(text.substring(words.get(at).end()))) {
        count = new ClaimedCount(ClaimedCount.parse(number.group(1)), false);
        return text.substring(0, words.get(at).start())
            + "\n"
            + text.substring(words.get(at).end());
      }
      spaced = words.get(at).group().length() <= 2 ? spaced % cells + 1 : 0;
    }
    return text;
  }

  private Reply answer() {
    List<Grid> full =
        offered.stream().filter(grid -> isFull(grid) && !grid.equals(givens)).toList();
    boolean denied = Phrases.deniesSolution(text) && full.stream().noneMatch(this::isRight);
    if (count.solutions() == 0) {
      return Reply.NONE;
    } else if (!full.isEmpty() && !denied) {
      return solution(full);
    }
    return byWords(denied);
  }

  private Reply byWords(boolean denied) {
    // The echo of a solved grid is the answer, unless the words after it say otherwise.
    Grid last = offered.stream().reduce((a, b) -> b).orElse(null);
    String words = last != null && isRight(last) ? afterLastRow() : text;
    Optional<String> failure = Phrases.failure(words);
    if (failure.isPresent()) {
      return new Unreadable(
          "printed " + Transcript.quote(failure.get()) + " in place of an answer");
    } else if (Phrases.saysNoSolution(words) && (denied || count.solutions() < 0)) {
      return Reply.NONE;
    }
    // One echo of a full grid whose givens clash is no claim, if a remark follows it.
    boolean echo = grids.equals(List.of(givens)) && !isRight(givens);
    if (echo && Phrases.isUnknownRemark(afterLastRow())) {
      return Reply.NONE;
    }
    return last != null ? solution(List.of(last)) : withoutGrid();
  }

  private Reply solution(List<Grid> shown) {
    List<Grid> wrongFirst = shown.stream().sorted(Comparator.comparing(this::isRight)).toList();
    if (count.exact() && count.solutions() < shown.size() && isRight(wrongFirst.get(0))) {
      return new Unreadable(
          "said that there is exactly "
              + Figures.plural(count.solutions(), "solution")
              + ", but showed "
              + shown.size());
    }
    return new Solution(wrongFirst, Math.max(0, count.solutions()), count.exact());
  }

  private Reply withoutGrid() {
    if (isFull(givens) && Phrases.saysAlreadySolved(text)) {
      return solution(List.of(givens));
    }
    if (holdsDamagedGrid()) {
      return malformed();
    }
    if (grids.isEmpty() && Phrases.saysSolved(text)) {
      return new Unreadable("said that it solved the puzzle but showed no solution");
    }
    return count.solutions() < 0
        ? Reply.NONE
        : new Unreadable(BatchSearch.countOnly(count.solutions()));
  }

  private boolean isRight(Grid grid) {
    return Verifier.check(puzzle, grid).isEmpty();
  }

  private String afterLastRow() {
    StringBuilder rest = new StringBuilder();
    for (String line : text.lines().toList()) {
      rest.append(line).append('\n');
      if (line.chars().filter(Character::isDigit).count() >= Math.min(9, givens.size())) {
        rest.setLength(0);
      }
    }
    return rest.toString();
  }

  private static boolean isFull(Grid grid) {
    return grid.filledCount() == grid.cellCount();
  }

  /**
   * A damaged grid must not pass for "no solution", though a sentence with some numbers must. The
   * line is drawn at half of a solution's numerals, beyond those in the grids that were read.
   */
  private boolean holdsDamagedGrid() {
    String numerals = text.replace("-1", "").replaceAll("[^1-9]", "");
    String echo = numerals(givens);
    // An echo with spaces for its empty cells is not read as a grid, but is no damaged one either.
    long spare = (echo.length() < 8 ? numerals : numerals.replace(echo, "")).length();
    for (Grid grid : grids) {
      spare -=
          grid.equals(givens) && echo.length() >= 8 && numerals.contains(echo)
              ? 0
              : numerals(grid).length();
    }
    return spare >= Math.max(12, givens.size() * Math.min(givens.size(), 9) / 2);
  }

  private static String numerals(Grid grid) {
    return Arrays.toString(grid.digits()).replaceAll("[^1-9]", "");
  }

  private Reply malformed() {
    return new Unreadable(
        "printed something like a grid, but not one of "
            + givens.cellCount()
            + " cells: "
            + Transcript.quote(text));
  }
}
