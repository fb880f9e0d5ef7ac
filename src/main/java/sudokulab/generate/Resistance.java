package sudokulab.generate;

import sudokulab.encoding.Candidates;
import sudokulab.encoding.Links;
import sudokulab.grid.Puzzle;

/**
 * Measures how much search a puzzle needs: the number of guesses after which singles reach neither
 * a dead end nor the solution, so that a search must guess again.
 *
 * <p>A backend's count of guesses would be quicker to get. But it is partly luck, and puzzles bred
 * against one backend's luck would be unfair to it in a comparison. This measure is the same for
 * every symmetric form of a puzzle.
 */
final class Resistance {
  private final Links links;
  private final long[] candidates;
  private final int[] queue;
  private int queued;
  private int settled;

  private Resistance(Links links, long[] candidates) {
    this.links = links;
    this.candidates = candidates;
    this.queue = new int[candidates.length];
  }

  static int of(Puzzle puzzle) {
    Resistance root = new Resistance(Links.of(puzzle.rules()), Candidates.leftByGivens(puzzle));
    for (int cell = 0; cell < root.candidates.length; cell++) {
      root.narrow(cell, root.candidates[cell]);
    }
    root.followSingles();
    long[] start = root.candidates.clone();
    int known = root.queued;
    int open = 0;
    for (int cell = 0; cell < start.length; cell++) {
      if (Long.bitCount(start[cell]) > 1) {
        for (int digit : Candidates.digits(start[cell])) {
          System.arraycopy(start, 0, root.candidates, 0, start.length);
          root.queued = known;
          root.settled = known;
          root.narrow(cell, Candidates.only(digit));
          open += root.followSingles() && root.queued < start.length ? 1 : 0;
        }
      }
    }
    return open;
  }

  /** Applies naked and hidden singles until none is left, and returns false at a dead end. */
  private boolean followSingles() {
    while (settled < queued) {
      while (settled < queued) {
        if (!clearPeers(queue[settled++])) {
          return false;
        }
      }
      for (int[] house : links.houses()) {
        if (!placeHiddenSingles(house)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean clearPeers(int cell) {
    long digit = candidates[cell];
    for (int peer : links.peers(cell)) {
      if (candidates[peer] == digit) {
        return false;
      }
      if ((candidates[peer] & digit) != 0) {
        narrow(peer, candidates[peer] & ~digit);
      }
    }
    return true;
  }

  private boolean placeHiddenSingles(int[] house) {
    long once = 0;
    long twice = 0;
    for (int cell : house) {
      twice |= once & candidates[cell];
      once |= candidates[cell];
    }
    for (int cell : house) {
      long hidden = Long.lowestOneBit(candidates[cell] & ~twice);
      if (hidden != 0 && hidden != candidates[cell]) {
        narrow(cell, hidden);
      }
    }
    return once == Candidates.all(house.length);
  }

  private void narrow(int cell, long left) {
    candidates[cell] = left;
    if (Long.bitCount(left) == 1) {
      queue[queued++] = cell;
    }
  }
}
