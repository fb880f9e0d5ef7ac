package sudokulab.backend.dlx;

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
  private static final int STEPS_PER_CLOCK_READING = 256;

  private final Grid givens;
  private final int size;
  private final int cellCount;
  private final Tracer tracer;
  private final DancingLinks matrix;

  /** A node of each row taken, oldest first. Recursion this deep could overflow the stack. */
  private final int[] taken;

  private int takenCount;
  private int openGuesses;
  private long guesses;

  ExactCover(Puzzle puzzle, Tracer tracer) {
    this.tracer = tracer;
    givens = puzzle.givens();
    size = puzzle.size();
    cellCount = givens.cellCount();
    taken = new int[cellCount];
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
    for (long step = 0; step % STEPS_PER_CLOCK_READING != 0 || !tally.outOfTime(); step++) {
      if (matrix.allCovered()) {
        tracer.solution();
        if (!tally.found(this::solution)) {
          break;
        }
      } else if (branch(matrix.shortestColumn())) {
        continue;
      }
      if (!backtrack()) {
        return tally.finish(true, guesses);
      }
    }
    return tally.finish(false, guesses);
  }

  /** Takes a column's first row, or returns false if it has none. */
  private boolean branch(int column) {
    if (matrix.height(column) > 0) {
      take(matrix.below(column));
      return true;
    }
    if (column < cellCount) {
      tracer.noCandidate(column);
    } else {
      tracer.noPlace(house(column), (column - cellCount) % size + 1);
    }
    return false;
  }

  /** Gives rows back until one has another below it, and takes that. */
  private boolean backtrack() {
    while (takenCount > 0) {
      int node = taken[--takenCount];
      matrix.unselect(node);
      openGuesses -= isGuess(node) ? 1 : 0;
      if (matrix.below(node) != matrix.column(node)) {
        tracer.backtrack(openGuesses);
        take(matrix.below(node));
        return true;
      }
    }
    return false;
  }

  private void take(int node) {
    int cell = cell(node);
    if (isGuess(node)) {
      guesses++;
      openGuesses++;
      tracer.guess(cell, digit(node));
    } else if (givens.digit(cell) == 0 && matrix.column(node) == cell) {
      tracer.nakedSingle(cell, digit(node));
    } else if (givens.digit(cell) == 0) {
      tracer.hiddenSingle(cell, digit(node), house(matrix.column(node)));
    }
    taken[takenCount++] = node;
    matrix.select(node);
  }

  private Grid solution() {
    int[] digits = new int[cellCount];
    for (int node : taken) {
      digits[cell(node)] = digit(node);
    }
    return Grid.of(digits);
  }

  private boolean isGuess(int node) {
    return matrix.height(matrix.column(node)) > 1;
  }

  private int cell(int node) {
    return matrix.label(node) / size;
  }

  private int digit(int node) {
    return matrix.label(node) % size + 1;
  }

  private int house(int column) {
    return (column - cellCount) / size;
  }
}
