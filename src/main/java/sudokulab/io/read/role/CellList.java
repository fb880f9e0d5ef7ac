package sudokulab.io.read.role;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.words.Words;

/**
 * The references to cells in a value, found by their shape: r1c2, [0, 1], A1, or a row and a
 * column.
 *
 * @param cells the row and the column of each, as they are written
 * @param isAll whether the value is little else, unlike a sentence that mentions a cell
 */
public record CellList(Set<String> cells, boolean isAll) {
  private static final String A1_CLUE = "\\b..(?: ?[+<>] ?| )[A-J][1-9]\\b";
  private static final Pattern CELL =
      Pattern.compile(
          "(?i:(?<![a-z])r(?:ow)?\\W{0,4}(\\d\\d?)\\W{0,4}c(?:ol(?:umn)?)?\\W{0,4}(\\d\\d?)(?!\\d))"
              + "|(?<=[\\[(,:] ?)[\\[(](\\d\\d?), ?(\\d\\d?)[\\])]"
              + "|(?=(?<=[\\[,] ?\"?)..\"?[,\\]]|"
              + A1_CLUE
              + ")([A-J])([1-9])");

  public static CellList of(Value value) {
    // An object with a list or a long text in it is no cell, but its fields may name some.
    boolean plain = value.values().stream().allMatch(v -> v.isScalar() && v.text().length() < 16);
    return of(value.isObject() && !plain ? String.join(" ", value.keys()) : value.toString());
  }

  public static CellList of(String text) {
    Set<String> cells = new HashSet<>();
    for (Matcher cell = CELL.matcher(text); cell.find(); ) {
      int row = cell.group(1) != null ? 1 : cell.group(3) != null ? 3 : 5;
      cells.add(
          (row == 5 ? cell.group(5).charAt(0) & 31 : cell.group(row)) + "," + cell.group(row + 1));
    }
    int lettersEach = text.matches("(?s)[\\[{(].*") ? 40 : 6;
    int letters = Characters.count(text, Characters::isLetter);
    return new CellList(cells, !cells.isEmpty() && cells.size() * lettersEach >= letters);
  }

  /** Returns whether these could be clues of a puzzle: they lie in it, and tell something new. */
  boolean addTo(Cells givens) {
    int size = givens.side() == 0 ? Rules.MAX_SIZE : givens.side();
    return !cells.isEmpty()
        && Words.of(String.join(" ", cells)).stream().allMatch(n -> Integer.parseInt(n) <= size)
        && !restates(givens);
  }

  /** Returns whether these are just the filled cells or the empty ones, counted from 0 or 1. */
  private boolean restates(Cells givens) {
    int size = givens.side();
    for (int way = 0; way < 4; way++) {
      Set<String> expected = new HashSet<>();
      for (int cell = 0; cell < size * size; cell++) {
        if (givens.isFilled(cell) == way < 2) {
          expected.add((cell / size + way % 2) + "," + (cell % size + way % 2));
        }
      }
      if (expected.equals(cells)) {
        return true;
      }
    }
    return false;
  }
}
