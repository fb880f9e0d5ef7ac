package sudokulab.command.stress;

import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * A 9x9 solver that says "no solution" when it has taken too many steps. It shares nothing with the
 * backends or with the counter that chose the hard puzzles.
 *
 * <p>A step is a digit placed. Where the fewest candidates come first, only a guess is one, which
 * is the harder cap to find.
 */
record CappedSolver(Pick pick, Singles singles, boolean descending, int cap) implements Backend {
  /** Which cell it fills next. */
  enum Pick {
    ROWS,
    BACKWARDS,
    COLUMNS,
    FEWEST,
    FEWEST_LAST
  }

  /** Which forced digits it places before it guesses. */
  enum Singles {
    NONE,
    NAKED,
    ALL
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    Board board = new Board();
    for (int cell = 0; cell < 81; cell++) {
      board.flip(cell, puzzle.givens().digit(cell));
    }
    if (fill(board)) {
      tally.found(() -> Grid.of(board.digits));
    }
    return tally.finish(true, 0);
  }

  private boolean fill(Board board) {
    int best = nextCell(board);
    if (best < 0) {
      return true;
    }
    boolean guess = Integer.bitCount(board.options(best)) > 1;
    for (int house = 0; singles == Singles.ALL && guess && house < 27; house++) {
      int once = 0;
      int twice = 0;
      for (int i = 0; i < 9; i++) {
        twice |= once & board.options(cellOf(house, i));
        once |= board.options(cellOf(house, i));
      }
      if ((once | board.used[house]) != Board.ALL) {
        return false;
      }
      for (int i = 0; i < 9 && once != twice; i++) {
        int single = Integer.lowestOneBit(board.options(cellOf(house, i)) & ~twice);
        if (single != 0) {
          return tryEach(board, cellOf(house, i), single, !takesFewest());
        }
      }
    }
    return tryEach(board, best, board.options(best), guess || !takesFewest());
  }

  private boolean takesFewest() {
    return pick == Pick.FEWEST || pick == Pick.FEWEST_LAST;
  }

  private int nextCell(Board board) {
    int best = -1;
    int least = 10;
    for (int i = 0;
        i < 81 && least > 1 && (best < 0 || takesFewest() || singles != Singles.NONE);
        i++) {
      int cell =
          switch (pick) {
            case COLUMNS -> i % 9 * 9 + i / 9;
            case BACKWARDS, FEWEST_LAST -> 80 - i;
            default -> i;
          };
      int count = Integer.bitCount(board.options(cell));
      if (board.digits[cell] == 0 && (best < 0 || count < (takesFewest() ? least : 2))) {
        best = cell;
        least = count;
      }
    }
    return best;
  }

  private boolean tryEach(Board board, int cell, int options, boolean counts) {
    for (int i = 1; i <= 9 && board.steps <= cap; i++) {
      int digit = descending ? 10 - i : i;
      if ((options >> digit & 1) == 1) {
        board.steps += counts ? 1 : 0;
        board.flip(cell, digit);
        if (fill(board)) {
          return true;
        }
        board.flip(cell, digit);
      }
    }
    return false;
  }

  private static int cellOf(int house, int i) {
    int n = house % 9;
    return switch (house / 9) {
      case 0 -> n * 9 + i;
      case 1 -> i * 9 + n;
      default -> n / 3 * 27 + n % 3 * 3 + i / 3 * 9 + i % 3;
    };
  }

  private static final class Board {
    static final int ALL = 0b11_1111_1110;

    final int[] digits = new int[81];
    final int[] used = new int[27];
    int steps;

    void flip(int cell, int digit) {
      digits[cell] ^= digit;
      used[cell / 9] ^= 1 << digit & ALL;
      used[9 + cell % 9] ^= 1 << digit & ALL;
      used[18 + cell / 27 * 3 + cell % 9 / 3] ^= 1 << digit & ALL;
    }

    int options(int cell) {
      int taken = used[cell / 9] | used[9 + cell % 9] | used[18 + cell / 27 * 3 + cell % 9 / 3];
      return digits[cell] == 0 ? ALL & ~taken : 0;
    }
  }
}
