package sudokulab.backend.external;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Answer.Solution;
import sudokulab.backend.external.Answer.Unreadable;
import sudokulab.formats.InputException;
import sudokulab.formats.Puzzles;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;

/**
 * Reads what a program printed for one puzzle. The last grid is its answer, so it may echo the
 * puzzle first. An answer that is still the unsolved puzzle means "no solution", because that is
 * what a backtracker's board holds when it fails.
 */
final class AnswerReader {
  private static final Pattern WORD = Pattern.compile("[^\\s,;:|\"'()\\[\\]]+");
  private static final Pattern COUNT = Pattern.compile("(\\d{1,30})\\+?");

  private final Grid givens;

  AnswerReader(Puzzle puzzle) {
    this.givens = puzzle.givens();
  }

  /** Reads a filter's line, or all the output for a file. */
  Answer read(String output) {
    String text = output.strip();
    if (text.indexOf('\n') < 0) {
      Answer answer = readWords(WORD.matcher(text).results().map(word -> word.group()).toList());
      if (answer != null) {
        return answer;
      }
    }
    return readAnyLayout(text);
  }

  /** Reads GRID, GRID COUNT and PUZZLE:COUNT:GRID, or returns null for any other line. */
  private @Nullable Answer readWords(List<String> words) {
    int width = givens.toString().contains(" ") ? givens.cellCount() : 1;
    Grid last = null;
    long count = -1;
    int at = 0;
    while (at + width <= words.size()) {
      Grid grid = grid(words.subList(at, at + width));
      at += grid == null ? 1 : width;
      if (grid == null && words.get(at - 1).length() > givens.cellCount() * 3 / 4 && last != null) {
        return malformed(words.get(at - 1));
      }
      if (grid != null) {
        last = grid;
        Matcher number = COUNT.matcher(at < words.size() ? words.get(at) : "");
        if (number.matches() && number.group().length() != givens.cellCount()) {
          count = new BigInteger(number.group(1)).min(BigInteger.valueOf(Limits.ALL)).longValue();
        }
      }
    }
    return last == null ? null : answer(last, count);
  }

  /** Returns the grid that is one word of symbols, or one word for each cell. */
  private @Nullable Grid grid(List<String> words) {
    boolean packed = words.size() == 1;
    if (packed && words.get(0).length() != givens.cellCount()) {
      return null;
    }
    int[] digits = new int[givens.cellCount()];
    for (int cell = 0; cell < digits.length; cell++) {
      digits[cell] = packed ? digit(words.get(0).charAt(cell)) : number(words.get(cell));
      if (digits[cell] < 0 || digits[cell] > givens.size()) {
        return null;
      }
    }
    return Grid.of(digits);
  }

  private static int digit(char symbol) {
    return symbol == '.' ? 0 : Character.digit(symbol, Character.MAX_RADIX);
  }

  private static int number(String word) {
    if (word.length() == 1) {
      return digit(word.charAt(0));
    }
    return word.matches("\\d\\d") ? Integer.parseInt(word) : -1;
  }

  private Answer readAnyLayout(String text) {
    List<Grid> grids;
    try {
      grids = Puzzles.grids(text, givens.size());
    } catch (InputException e) {
      return new Unreadable("printed a malformed grid: " + e.getMessage());
    }
    if (!grids.isEmpty()) {
      return answer(grids.get(grids.size() - 1), -1);
    }
    return looksLikeGrid(text) ? malformed(text) : Answer.NONE;
  }

  /** A damaged grid must not pass for "no solution", and a sentence with some numbers must. */
  private boolean looksLikeGrid(String text) {
    long numerals = text.chars().filter(c -> c >= '0' && c <= '9').count();
    return numerals >= Math.max(12, givens.size() * Math.min(givens.size(), 9) / 2);
  }

  private Answer malformed(String text) {
    return new Unreadable(
        "printed "
            + Transcript.quote(text)
            + ", which is not a grid of "
            + givens.cellCount()
            + " cells");
  }

  /** The count is negative if the program gave none. */
  private Answer answer(Grid grid, long count) {
    boolean unsolved = grid.equals(givens) && givens.filledCount() < givens.cellCount();
    if (unsolved && count > 0) {
      return new Unreadable("counted " + count + " solutions but showed none");
    }
    return unsolved || count == 0 ? Answer.NONE : new Solution(grid, Math.max(0, count));
  }
}
