package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * A row for each candidate, and a column for each thing that must happen once: a cell is filled, or
 * a house gets a digit. A solution is a set of rows that meets every column exactly once.
 *
 * <p>The search always branches on the shortest column. A column of one row is a naked or a hidden
 * single, so both come free. A node is a guess: a row tried from a column that had several.
 */
final class ExactCover {
  private static final int GUESSES_PER_CLOCK = 64;

  private final Grid givens;
  private final int size;
  private final int cellCount;
  private final Tracer tracer;
  private final DancingLinks matrix;

  /** The digit of the row last taken for each cell. */
  private final int[] digits;

  private long guesses;

  ExactCover(Puzzle puzzle, Tracer tracer) {
    this.tracer = tracer;
    givens = puzzle.givens();
    size = puzzle.size();
    cellCount = givens.cellCount();
    digits = new int[cellCount];
    Links links = Links.of(puzzle.rules());
    long[] candidates = Candidates.leftByGivens(puzzle);
    int ones = 0;
    for (int cell = 0; cell < cellCount; cell++) {
      ones += Long.bitCount(candidates[cell]) * (1 + links.housesOf(cell).length);
    }
    matrix = new DancingLinks(cellCount + links.houses().length * size, ones);
    for (int cell = 0; cell < cellCount; cell++) {
      int[] houses = links.housesOf(cell);
      int[] columns = new int[1 + houses.length];
      columns[0] = cell;
      for (int digit : Candidates.digits(candidates[cell])) {
        for (int i = 0; i < houses.length; i++) {
          columns[1 + i] = cellCount + houses[i] * size + digit - 1;
        }
        matrix.addRow(cell * size + digit - 1, columns);
      }
    }
  }

  Result run(Tally tally) {
    tally.modelBuilt();
    return tally.finish(search(0, tally), guesses);
  }

  /** Tries every way to cover the columns left. Returns false if the tally stops it first. */
  private boolean search(int depth, Tally tally) {
    if (matrix.allCovered()) {
      tracer.solution();
      return tally.found(() -> Grid.of(digits));
    }
    int column = matrix.shortestColumn();
    if (matrix.height(column) == 0 && column < cellCount) {
      tracer.noCandidate(column);
    } else if (matrix.height(column) == 0) {
      tracer.noPlace(house(column), (column - cellCount) % size + 1);
    }
    boolean guess = matrix.height(column) > 1;
    for (int node = matrix.below(column); node != column; node = matrix.below(node)) {
      if (node != matrix.below(column)) {
        tracer.backtrack(depth);
      }
      take(node, column, guess);
      if ((guess && guesses++ % GUESSES_PER_CLOCK == 0 && tally.outOfTime())
          || !search(guess ? depth + 1 : depth, tally)) {
        return false;
      }
      matrix.unselect(node);
    }
    return true;
  }

  private void take(int node, int column, boolean guess) {
    int cell = matrix.label(node) / size;
    digits[cell] = matrix.label(node) % size + 1;
    if (guess) {
      tracer.guess(cell, digits[cell]);
    } else if (givens.digit(cell) == 0 && column == cell) {
      tracer.nakedSingle(cell, digits[cell]);
    } else if (givens.digit(cell) == 0) {
      tracer.hiddenSingle(cell, digits[cell], house(column));
    }
    matrix.select(node);
  }

  private int house(int column) {
    return (column - cellCount) / size;
  }
}
