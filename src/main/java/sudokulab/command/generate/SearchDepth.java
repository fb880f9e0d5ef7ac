package sudokulab.command.generate;

import java.util.Arrays;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.grid.Puzzle;

/**
 * Measures how much search a puzzle needs: the number of guesses after which singles reach neither
 * a dead end nor the solution, so that a search must guess again.
 *
 * <p>A backend's count of guesses would be quicker to get. But it is partly luck, and puzzles bred
 * against one backend's luck would be unfair to it in a comparison. This measure is the same for
 * every symmetric form of a puzzle.
 */
final class SearchDepth {
  private final Links links;
  private final long[] candidates;
  private final int[] queue;
  private int queued;
  private int settled;

  private SearchDepth(Links links, long[] candidates) {
    this.links = links;
    this.candidates = candidates;
    this.queue = new int[candidates.length];
  }

  static int of(Puzzle puzzle) {
    SearchDepth root = new SearchDepth(Links.of(puzzle.rules()), Candidates.leftByGivens(puzzle));
    for (int cell = 0; cell < root.candidates.length; cell++) {
      root.narrow(cell, root.candidates[cell]);
    }
    root.followSingles();
    return root.countOpenGuesses();
  }

  private int countOpenGuesses() {
    long[] start = candidates.clone();
    long[] open = new long[start.length];
    int known = queued;
    for (int cell = 0; cell < start.length; cell++) {
      boolean undecided = Long.bitCount(start[cell]) > 1;
      for (int digit : Candidates.digits(undecided ? start[cell] & ~open[cell] : 0)) {
        System.arraycopy(start, 0, candidates, 0, start.length);
        queued = known;
        settled = known;
        narrow(cell, Candidates.only(digit));
        if (followSingles() && queued < start.length) {
          // A digit that this guess forces leads no further than the guess did, so needs no trial.
          for (int i = known; i < queued; i++) {
            open[queue[i]] |= candidates[queue[i]];
          }
        }
      }
    }
    return Arrays.stream(open).mapToInt(Long::bitCount).sum();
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
