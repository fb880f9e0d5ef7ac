package sudokulab.backend.ladder;

import java.util.ArrayDeque;
import java.util.Deque;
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
 * <p>A node is a guess: a digit tried in a cell that had several candidates. The open guesses are
 * kept in a stack of their own, since the 4,096 levels of a 64x64 grid could overflow the thread's.
 */
abstract class Search {
  private static final int STEPS_PER_CLOCK_READING = 256;

  /** A guessed cell, the digits still to try in it, and how many cells were filled before it. */
  private record Choice(int cell, long untried, int filledBefore) {}

  final int size;
  final Links links;
  final Tracer tracer;

  /** The digit in each cell, or 0. */
  final int[] digits;

  private final Grid givens;
  private final Deque<Choice> choices = new ArrayDeque<>();

  /** The filled cells, oldest first. */
  private final int[] trail;

  private int filled;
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

  /** Returns the empty cell to fill next. */
  int chooseCell() {
    int cell = choices.isEmpty() ? 0 : choices.element().cell();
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

  final int filledCount() {
    return filled;
  }

  final boolean isFull() {
    return filled == digits.length;
  }

  final Result run(Tally tally) {
    boolean alive = placeGivens();
    tally.modelBuilt();
    alive = alive && deduce();
    for (long step = 0; step % STEPS_PER_CLOCK_READING != 0 || !tally.outOfTime(); step++) {
      if (!alive) {
        if (!dropSpentChoices()) {
          return tally.finish(true, guesses);
        }
        alive = guessAgain();
      } else if (!isFull()) {
        alive = fill(chooseCell());
      } else {
        tracer.solution();
        if (!tally.found(() -> Grid.of(digits))) {
          break;
        }
        alive = false;
      }
    }
    return tally.finish(false, guesses);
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

  private boolean fill(int cell) {
    long candidates = candidates(cell);
    if (candidates == 0) {
      tracer.noCandidate(cell);
      return false;
    }
    if (Long.bitCount(candidates) > 1) {
      return guess(cell, candidates);
    }
    placeNakedSingle(cell, candidates);
    return deduce();
  }

  final void placeNakedSingle(int cell, long candidate) {
    tracer.nakedSingle(cell, Candidates.lowest(candidate));
    place(cell, Candidates.lowest(candidate));
  }

  private boolean guess(int cell, long untried) {
    int digit = chooseDigit(cell, untried);
    choices.push(new Choice(cell, untried ^ Candidates.only(digit), filled));
    guesses++;
    tracer.guess(cell, digit);
    place(cell, digit);
    return deduce();
  }

  /** Returns whether any guessed cell still has a digit to try. */
  private boolean dropSpentChoices() {
    while (!choices.isEmpty() && choices.element().untried() == 0) {
      choices.pop();
    }
    return !choices.isEmpty();
  }

  private boolean guessAgain() {
    Choice choice = choices.pop();
    tracer.backtrack(choices.size());
    while (filled > choice.filledBefore()) {
      erase(trail[filled - 1]);
    }
    return guess(choice.cell(), choice.untried());
  }
}
