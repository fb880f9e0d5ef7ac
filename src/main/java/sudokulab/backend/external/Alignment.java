package sudokulab.backend.external;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;

/**
 * Checks whether a filter's lines belong to the puzzles that they stand against. It only steers
 * what is run again: whether an answer is right is for the judge to say.
 */
record Alignment(List<Puzzle> puzzles, List<Reply> answers) {
  /** Returns how many of the first lines fit their puzzles. */
  int fittingLines() {
    return (int) IntStream.range(0, answers.size()).takeWhile(this::fits).count();
  }

  /** Returns whether a line solves another puzzle and not its own, as when a sort reorders them. */
  boolean isShifted() {
    return IntStream.range(0, answers.size())
        .anyMatch(
            line ->
                !fits(line)
                    && answers.get(line) instanceof Reply.Solution wrong
                    && solvesAnother(wrong.grids().get(0)));
  }

  private boolean fits(int line) {
    return answers.get(line) instanceof Reply.Solution solution
        ? Verifier.check(puzzles.get(line), solution.grids().get(0)).isEmpty()
        : answers.get(line).equals(Reply.NONE);
  }

  /** Almost any grid solves a puzzle with few givens, so those prove nothing. */
  private boolean solvesAnother(Grid grid) {
    return puzzles.stream()
        .filter(puzzle -> keepsGivens(puzzle.givens(), grid))
        .filter(puzzle -> puzzle.givens().filledCount() > grid.size() * 3 / 2)
        .anyMatch(puzzle -> Verifier.check(puzzle, grid).isEmpty());
  }

  /** Every wrong line is held against every puzzle, so this gives up at the first difference. */
  private static boolean keepsGivens(Grid givens, Grid grid) {
    for (int cell = 0; cell < givens.cellCount(); cell++) {
      if (givens.digit(cell) != 0 && givens.digit(cell) != grid.digit(cell)) {
        return false;
      }
    }
    return true;
  }
}
