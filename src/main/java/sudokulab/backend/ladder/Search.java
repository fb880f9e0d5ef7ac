package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Depth-first search: choose a cell, try its candidates in turn, and undo each at a dead end. A
 * subclass overrides the parts that it improves.
 *
 * <p>A node is a guess: a digit tried in a cell that had several candidates.
 */
abstract class Search {
  private static final int GUESSES_PER_CLOCK = 64;

  final int size;
  final Links links;
  final Tracer tracer;

  /** The digit in each cell, or 0. */
  final int[] digits;

  private final Grid givens;

  /** The filled cells, oldest first. */
  private final int[] trail;

  int filled;
  private long guesses;

  Search(Puzzle puzzle, Tracer tracer) {
    this.tracer = tracer;
    size = puzzle.size();
    links = Links.of(puzzle.rules());
    givens = puzzle.givens();
    digits = new int[givens.cellCount()];
    trail = new int[digits.length];
  }

  /** Returns the digits worth trying in an empty cell. */
  abstract long candidates(int cell);

  /** Returns the empty cell to fill next, given the one that was chosen last. */
  int chooseCell(int last) {
    int cell = last;
    while (digits[cell] != 0) {
      cell++;
    }
    return cell;
  }

  /** Returns which of a cell's untried digits to try next. */
  int chooseDigit(int cell, long untried) {
    return Candidates.lowest(untried);
  }

  /** Draws conclusions from the digits placed so far. Returns false at a dead end. */
  boolean deduce() {
    return true;
  }

  /** Writes a digit in an empty cell. */
  void place(int cell, int digit) {
    digits[cell] = digit;
    trail[filled++] = cell;
  }

  /** Empties the cell that was filled last. */
  void erase(int cell) {
    digits[cell] = 0;
    filled--;
  }

  final boolean isFull() {
    return filled == digits.length;
  }

  final Result run(Tally tally) {
    boolean clash = !placeGivens();
    tally.modelBuilt();
    return tally.finish(clash || search(0, 0, tally), guesses);
  }

  private boolean placeGivens() {
    for (int cell = 0; cell < digits.length; cell++) {
      int given = givens.digit(cell);
      if (given != 0) {
        if ((candidates(cell) & Candidates.only(given)) == 0) {
          return false;
        }
        place(cell, given);
      }
    }
    return true;
  }

  /** Tries every way to fill the grid. Returns false if the tally stops it first. */
  private boolean search(int lastCell, int depth, Tally tally) {
    if (!deduce()) {
      return true;
    }
    if (isFull()) {
      tracer.solution();
      return tally.found(() -> Grid.of(digits));
    }
    int cell = chooseCell(lastCell);
    long candidates = candidates(cell);
    if (candidates == 0) {
      tracer.noCandidate(cell);
    } else if (Long.bitCount(candidates) == 1) {
      placeNakedSingle(cell, candidates);
      return search(cell, depth, tally);
    }
    int filledBefore = filled;
    for (long untried = candidates; untried != 0; ) {
      if (untried != candidates) {
        tracer.backtrack(depth);
      }
      while (filled > filledBefore) {
        erase(trail[filled - 1]);
      }
      int digit = chooseDigit(cell, untried);
      untried ^= Candidates.only(digit);
      tracer.guess(cell, digit);
      place(cell, digit);
      if ((guesses++ % GUESSES_PER_CLOCK == 0 && tally.outOfTime())
          || !search(cell, depth + 1, tally)) {
        return false;
      }
    }
    return true;
  }

  final void placeNakedSingle(int cell, long candidate) {
    tracer.nakedSingle(cell, Candidates.lowest(candidate));
    place(cell, Candidates.lowest(candidate));
  }
}
