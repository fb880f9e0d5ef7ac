package sudokulab.backend.mrv;

import sudokulab.encoding.Candidates;
import sudokulab.encoding.Links;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** A bitmask search over houses. */
final class HouseSearch {
  private final Puzzle puzzle;
  private final Tally tally;
  private final Links links;
  private long guesses;

  private final long mostGuesses;

  HouseSearch(Puzzle puzzle, Tally tally, long mostGuesses) {
    this.mostGuesses = mostGuesses;
    this.puzzle = puzzle;
    this.tally = tally;
    this.links = Links.of(puzzle.rules());
  }

  Result run() {
    if (!puzzle.rules().cages().isEmpty()) {
      return Result.unsupported("cages");
    }
    tally.modelBuilt();
    return tally.finish(
        search(Candidates.leftByGivens(puzzle), new int[puzzle.rules().cellCount()]), guesses);
  }

  private boolean search(long[] left, int[] placed) {
    int best = -1;
    for (boolean changed = true; changed; ) {
      changed = false;
      best = -1;
      for (int cell = 0; cell < left.length; cell++) {
        int count = Long.bitCount(left[cell]);
        if (count == 0) {
          return true;
        } else if (count == 1 && placed[cell] == 0) {
          placed[cell] = Candidates.lowest(left[cell]);
          for (int peer : links.peers(cell)) {
            left[peer] &= ~left[cell];
          }
          changed = true;
        } else if (count > 1 && (best < 0 || count < Long.bitCount(left[best]))) {
          best = cell;
        }
      }
      for (int[] house : links.houses()) {
        long once = 0;
        long twice = 0;
        for (int cell : house) {
          twice |= once & left[cell];
          once |= left[cell];
        }
        if (once != Candidates.all(house.length)) {
          return true;
        }
        for (int cell : house) {
          long hidden = left[cell] & ~twice;
          if (hidden != 0 && Long.lowestOneBit(hidden) != left[cell]) {
            left[cell] = Long.lowestOneBit(hidden);
            changed = true;
          }
        }
      }
    }
    if (best < 0) {
      return tally.found(() -> Grid.of(placed));
    }
    for (int digit : Candidates.digits(left[best])) {
      long[] next = left.clone();
      next[best] = Candidates.only(digit);
      guesses++;
      if (guesses > mostGuesses || tally.outOfTime() || !search(next, placed.clone())) {
        return false;
      }
    }
    return true;
  }
}
