package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Tokens;

/** Reads cells that list candidates. A lone candidate is a given, and nine restrict nothing. */
final class CandidateCells {
  private static final int SIZE = 9;
  private static final int CELLS = SIZE * SIZE;

  private CandidateCells() {}

  /** Returns whether these are nine places for each cell of a 9x9, and no sparse 27x27. */
  static boolean isLine(Cells cells, ReadOptions options) {
    List<String> texts = cells.texts();
    if (texts.size() != CELLS * SIZE || (options.size() != 0 && options.size() != SIZE)) {
      return false;
    }
    int listed = 0;
    for (int i = 0; i < texts.size(); i++) {
      if (isListed(texts, i)) {
        listed++;
      } else if (!Tokens.isEmptyCell(texts.get(i)) && !texts.get(i).equals("0")) {
        return false;
      }
    }
    return listed >= CELLS || options.candidates() || options.size() == SIZE;
  }

  static DecodedGrid ofLine(Cells cells) {
    int[] givens = new int[CELLS];
    List<Constraint> candidates = new ArrayList<>();
    for (int cell = 0; cell < CELLS; cell++) {
      int before = cell * SIZE - 1;
      int[] digits =
          IntStream.rangeClosed(1, SIZE).filter(d -> isListed(cells.texts(), before + d)).toArray();
      if (digits.length == 1) {
        givens[cell] = digits[0];
      } else if (digits.length < SIZE) {
        candidates.add(Constraint.of("candidates", List.of(cell), digits));
      }
    }
    return new DecodedGrid(Grid.of(givens), Symbols.DIGITS, candidates);
  }

  /**
   * Returns the cells of a pencil-mark grid that hold several digits, or one that a player placed.
   */
  static List<Constraint> ofMarks(Cells cells) {
    List<Constraint> candidates = new ArrayList<>();
    for (int cell = 0; cell < cells.texts().size(); cell++) {
      String text = cells.texts().get(cell);
      if (DecodedGrid.isPencilMarks(text, cells.side())) {
        int[] digits =
            text.chars().filter(Character::isDigit).map(c -> c - '0').distinct().toArray();
        if (digits.length < cells.side()) {
          candidates.add(Constraint.of("candidates", List.of(cell), digits));
        }
      }
    }
    return candidates;
  }

  private static boolean isListed(List<String> texts, int place) {
    return texts.get(place).equals(Integer.toString(place % SIZE + 1));
  }
}
