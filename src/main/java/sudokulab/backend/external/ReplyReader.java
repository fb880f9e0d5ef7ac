package sudokulab.backend.external;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Reply.Solution;
import sudokulab.backend.external.Reply.Unreadable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Limits;

/**
 * Reads what a program printed for one puzzle. The last grid is its answer, so it may echo the
 * puzzle first. An answer that is still the unsolved puzzle means "no solution", because that is
 * what a backtracker's board holds when it fails.
 */
final class ReplyReader {
  private static final Pattern WORD = Pattern.compile("[^\\s,;:|\"'()\\[\\]]+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,30})\\+?");
  private static final long NO_COUNT = -1;

  private final Grid givens;
  private final String text;
  private final List<Grid> grids = new ArrayList<>();
  private long count = NO_COUNT;

  private ReplyReader(Grid givens, String text) {
    this.givens = givens;
    this.text = text;
  }

  /** Reads a filter's line, or all the output for a file. */
  static Reply read(Puzzle puzzle, String output) {
    ReplyReader reader = new ReplyReader(puzzle.givens(), output.strip());
    if (reader.text.indexOf('\n') < 0) {
      reader.readLine();
    }
    if (reader.grids.isEmpty()) {
      try {
        reader.grids.addAll(Puzzles.grids(reader.text, puzzle.size()));
      } catch (InputException e) {
        return reader.malformed();
      }
    }
    return reader.answer();
  }

  /** A count is a number right after a grid, which covers GRID COUNT and PUZZLE:COUNT:GRID. */
  private void readLine() {
    List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
    boolean afterGrid = false;
    int at = 0;
    while (at < words.size()) {
      int width = words.get(at).length() == givens.cellCount() ? 1 : givens.cellCount();
      Grid grid = at + width <= words.size() ? grid(words.subList(at, at + width)) : null;
      Matcher number = COUNT.matcher(words.get(at));
      if (grid != null) {
        grids.add(grid);
      } else if (afterGrid && number.matches()) {
        count = new BigInteger(number.group(1)).min(BigInteger.valueOf(Limits.ALL)).longValue();
      }
      afterGrid = grid != null;
      at += afterGrid ? width : 1;
    }
  }

  /** Returns the grid that is one word of symbols, or one word for each cell. */
  private @Nullable Grid grid(List<String> words) {
    int[] digits = new int[givens.cellCount()];
    for (int cell = 0; cell < digits.length; cell++) {
      digits[cell] = words.size() == 1 ? digit(words.get(0).charAt(cell)) : digit(words.get(cell));
      if (digits[cell] < 0 || digits[cell] > givens.size()) {
        return null;
      }
    }
    return Grid.of(digits);
  }

  private static int digit(char symbol) {
    return symbol == '.' ? 0 : Character.digit(symbol, Character.MAX_RADIX);
  }

  private static int digit(String word) {
    if (word.length() == 1) {
      return digit(word.charAt(0));
    }
    return word.matches("\\d\\d") ? Integer.parseInt(word) : -1;
  }

  private Reply answer() {
    if (count == 0) {
      return Reply.NONE;
    }
    Grid last = grids.isEmpty() ? null : grids.get(grids.size() - 1);
    if (last != null && !(last.equals(givens) && last.filledCount() < last.cellCount())) {
      return new Solution(last, Math.max(0, count));
    }
    if (holdsDamagedGrid()) {
      return malformed();
    }
    return count == NO_COUNT
        ? Reply.NONE
        : new Unreadable("gave a count of " + count + " but showed no solution");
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
