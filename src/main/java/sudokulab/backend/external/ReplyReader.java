package sudokulab.backend.external;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Reply.Solution;
import sudokulab.backend.external.Reply.Unreadable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.answers.Replies;
import sudokulab.solver.Limits;

/**
 * Reads what a program printed for one puzzle. The last grid that is not the puzzle is its answer,
 * so it may echo the puzzle. An echo alone means "no solution", because that is what a
 * backtracker's board holds when it fails.
 */
final class ReplyReader {
  private static final Pattern WORD = Pattern.compile("[^\\s,;:|\"'()\\[\\]]+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,30})\\+?");
  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;?]*[A-Za-z]");
  private static final long NO_COUNT = -1;

  private final Puzzle puzzle;
  private final Grid givens;
  private final String text;
  private final List<Grid> grids = new ArrayList<>();
  private long count = NO_COUNT;

  private ReplyReader(Puzzle puzzle, String text) {
    this.puzzle = puzzle;
    this.givens = puzzle.givens();
    this.text = text;
  }

  /** Reads a filter's line, or all the output of a run for one puzzle. */
  static Reply read(Puzzle puzzle, String output) {
    ReplyReader reader = new ReplyReader(puzzle, COLOUR.matcher(output).replaceAll("").strip());
    reader.grids.addAll(Replies.grids(reader.withoutCount(), puzzle.givens()));
    return reader.count == 0 ? Reply.NONE : reader.answer();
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
      if (afterGrid && !startsGrid && number.matches()) {
        count = new BigInteger(number.group(1)).min(BigInteger.valueOf(Limits.ALL)).longValue();
        return text.substring(0, words.get(at).start())
            + "\n"
            + text.substring(words.get(at).end());
      }
      spaced = words.get(at).group().length() <= 2 ? spaced % cells + 1 : 0;
    }
    return text;
  }

  private Reply answer() {
    Grid last = lastGrid();
    if (last != null && isFull(last) && !last.equals(givens)) {
      return new Solution(last, Math.max(0, count));
    }
    // The echo of a solved grid is the answer, unless the words after it say otherwise.
    String words = last != null && Verifier.check(puzzle, last).isEmpty() ? afterLastRow() : text;
    Optional<String> failure = Phrases.failure(words);
    if (failure.isPresent()) {
      return new Unreadable(
          "printed " + Transcript.quote(failure.get()) + " in place of an answer");
    }
    if (count == NO_COUNT && Phrases.saysNoSolution(words)) {
      return Reply.NONE;
    }
    if (last != null) {
      return new Solution(last, Math.max(0, count));
    }
    if (holdsDamagedGrid()) {
      return malformed();
    }
    return count == NO_COUNT
        ? Reply.NONE
        : new Unreadable("gave a count of " + count + " but showed no solution");
  }

  private @Nullable Grid lastGrid() {
    Grid last =
        grids.stream().filter(grid -> !grid.equals(givens)).reduce((a, b) -> b).orElse(null);
    return last == null && isFull(givens) && grids.contains(givens) ? givens : last;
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
    long spare = text.chars().filter(c -> c >= '1' && c <= '9').count();
    for (Grid grid : grids) {
      spare -= Arrays.stream(grid.digits()).map(digit -> digit > 9 ? 2 : Math.min(1, digit)).sum();
    }
    return spare >= Math.max(12, givens.size() * Math.min(givens.size(), 9) / 2);
  }

  private Reply malformed() {
    return new Unreadable(
        "printed something like a grid, but not one of "
            + givens.cellCount()
            + " cells: "
            + Transcript.quote(text));
  }
}
