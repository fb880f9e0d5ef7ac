package sudokulab.textbook;

import java.util.Arrays;
import java.util.List;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.model.Steps;
import sudokulab.model.SudokuSearch;

/**
 * {@code mrv:textbook}, for minimum remaining values: fill the cell with the fewest candidates, and
 * go back when a cell has none. A set of digits is a {@code long}, with bit d - 1 for digit d.
 *
 * <p>To try an idea, copy this file to Mine.java, change it, and run {@code sudoku compare
 * puzzles/hard.txt -b mrv,Mine.java}.
 */
public final class MrvSearch implements SudokuSearch {
  private long everyDigit;
  private int[] digits = {}; // for each cell its digit, or 0
  private int[][] housesOf = {}; // for each cell the numbers of its houses
  private long[] used = {}; // for each house the set of its digits

  @Override
  public void build(Puzzle puzzle) {
    List<House> houses = puzzle.rules().houses();
    everyDigit = -1L >>> (Long.SIZE - puzzle.size());
    digits = new int[puzzle.rules().cellCount()];
    housesOf = new int[digits.length][0];
    used = new long[houses.size()];
    for (int house = 0; house < used.length; house++) {
      for (int cell : houses.get(house).cells()) {
        housesOf[cell] = Arrays.copyOf(housesOf[cell], housesOf[cell].length + 1);
        housesOf[cell][housesOf[cell].length - 1] = house;
      }
    }
    for (int cell = 0; cell < digits.length; cell++) {
      write(cell, puzzle.givens().digit(cell));
    }
  }

  @Override
  public void search(Steps steps) {
    int cell = cellWithFewestCandidates();
    if (cell < 0) {
      steps.solution(digits);
      return;
    }
    long options = candidates(cell);
    if (options == 0) {
      steps.noCandidate(cell);
    }
    for (long untried = options; untried != 0; untried &= untried - 1) {
      int digit = Long.numberOfTrailingZeros(untried) + 1;
      if (Long.bitCount(options) > 1) {
        steps.guess(cell, digit);
      } else {
        steps.nakedSingle(cell, digit);
      }
      write(cell, digit);
      search(steps);
    }
    write(cell, 0);
  }

  /** Returns -1 if the grid is full. */
  private int cellWithFewestCandidates() {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int cell = 0; cell < digits.length && fewest > 0; cell++) {
      int count = digits[cell] == 0 ? Long.bitCount(candidates(cell)) : Integer.MAX_VALUE;
      if (count < fewest) {
        best = cell;
        fewest = count;
      }
    }
    return best;
  }

  private long candidates(int cell) {
    long candidates = everyDigit;
    for (int house : housesOf[cell]) {
      candidates &= ~used[house];
    }
    return candidates;
  }

  /** Puts a digit in a cell, in place of the one that was there. 0 empties the cell. */
  private void write(int cell, int digit) {
    for (int house : housesOf[cell]) {
      used[house] ^= bit(digits[cell]) | bit(digit);
    }
    digits[cell] = digit;
  }

  private static long bit(int digit) {
    return digit == 0 ? 0 : 1L << (digit - 1);
  }
}
