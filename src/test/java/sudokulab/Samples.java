package sudokulab;

import java.util.Arrays;
import java.util.Random;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** Puzzles whose answers are known from outside the code under test. */
public final class Samples {
  /** A puzzle that singles alone solve. */
  public static final String EASY =
      "....7.4.9....1.......2.9.87.......35..84.1...3...98.........7.2.4.927.5....1..94.";

  /** The solution of {@link #EASY}. */
  public static final String EASY_SOLUTION =
      "285673419497815623631249587914762835578431296362598174159384762846927351723156948";

  /** A unique puzzle that needs guesses. */
  public static final String HARD =
      "..314.562.........5..6..49....7.2.49..7.56..1....3..2..........69...7..4.123.....";

  /** The solution of {@link #HARD}. */
  public static final String HARD_SOLUTION =
      "873149562469825173521673498135782649247956381986431725354268917698517234712394856";

  /** Two solutions, which differ in a rectangle of four cells. */
  public static final String TWO_SOLUTIONS =
      ".85.73419497815623.31.49587914762835578431296362598174159384762846927351723156948";

  /** No two givens clash, but there is no solution. */
  public static final String UNSOLVABLE =
      "7.314.562.........5..6..49....7.2.49..7.56..1....3..2..........69...7..4.123.....";

  /** Two 5s in the first row. */
  public static final String CLASHING = "5.....5" + ".".repeat(74);

  /** The empty 9x9 grid, whose solutions no search can count. */
  public static final String EMPTY = ".".repeat(81);

  private Samples() {}

  /** Reads a grid from 1-9, letters and dots, without the readers under test. */
  public static Grid grid(String line) {
    return Grid.of(line.chars().map(c -> Math.max(0, Character.digit(c, 36))).toArray());
  }

  /** Reads a classic puzzle. */
  public static Puzzle puzzle(String line) {
    return Puzzle.classic(grid(line));
  }

  /** Returns a full classic grid, made by shifting rows and then shuffling. */
  public static Grid solution(int size, Random random) {
    return Symmetry.random(Rules.classic(size), random).apply(shifted(size));
  }

  /** Returns a full classic grid in which each row is the first, shifted. That runs from 1 up. */
  public static Grid shifted(int size) {
    Rules rules = Rules.classic(size);
    int[] digits = new int[size * size];
    for (int cell = 0; cell < digits.length; cell++) {
      int row = cell / size;
      int shift = row % rules.boxHeight() * rules.boxWidth() + row / rules.boxHeight();
      digits[cell] = (shift + cell % size) % size + 1;
    }
    return Grid.of(digits);
  }

  /** Returns a grid in which each cell keeps its digit with the given chance. */
  public static Grid thinned(Grid grid, double chance, Random random) {
    return Grid.of(
        Arrays.stream(grid.digits()).map(d -> random.nextDouble() < chance ? d : 0).toArray());
  }
}
