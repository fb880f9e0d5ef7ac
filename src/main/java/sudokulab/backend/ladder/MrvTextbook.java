package sudokulab.backend.ladder;

import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Tally;

/** Minimum remaining values: fill the cell with the fewest candidates, and go back at none. */
final class MrvTextbook {
  private final Links links;
  private final long everyDigit;
  private final int[] digits; // for each cell its digit, or 0
  private final long[] used; // for each house its digits, as bits
  long guesses;

  /** The model: a house holds no digit twice. The givens must not clash. */
  MrvTextbook(Puzzle puzzle) {
    links = Links.of(puzzle.rules());
    everyDigit = Candidates.all(puzzle.size());
    digits = new int[puzzle.rules().cellCount()];
    used = new long[links.houses().length];
    for (int cell = 0; cell < digits.length; cell++) {
      write(cell, puzzle.givens().digit(cell));
    }
  }

  /** Tries every way to fill the grid. Returns false if the tally stops it first. */
  boolean search(int depth, Tally tally, Tracer tracer) {
    int cell = cellWithFewestCandidates();
    if (cell < 0) {
      tracer.solution();
      return tally.found(() -> Grid.of(digits));
    }
    long options = candidates(cell);
    if (options == 0) {
      tracer.noCandidate(cell);
    }
    boolean guess = Long.bitCount(options) > 1;
    for (long untried = options; untried != 0; untried &= untried - 1) {
      int digit = Candidates.lowest(untried);
      if (untried != options) {
        tracer.backtrack(depth);
      }
      if (guess) {
        guesses++;
        tracer.guess(cell, digit);
      } else {
        tracer.nakedSingle(cell, digit);
      }
      write(cell, digit);
      if ((guess && tally.outOfTime()) || !search(guess ? depth + 1 : depth, tally, tracer)) {
        return false;
      }
    }
    write(cell, 0);
    return true;
  }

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
    for (int house : links.housesOf(cell)) {
      candidates &= ~used[house];
    }
    return candidates;
  }

  private void write(int cell, int digit) {
    long erased = digits[cell] == 0 ? 0 : Candidates.only(digits[cell]);
    for (int house : links.housesOf(cell)) {
      used[house] ^= erased | (digit == 0 ? 0 : Candidates.only(digit));
    }
    digits[cell] = digit;
  }
}
