package sudokulab.command.generate.hardness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/**
 * Measures how much search a puzzle needs: the number of guesses after which singles reach neither
 * a dead end nor the solution, so that a search must guess again.
 *
 * <p>A backend's count of guesses would be quicker to get. But it is partly luck, and puzzles bred
 * against one backend's luck would be unfair to it in a comparison. This measure is the same for
 * every symmetric form of a puzzle.
 */
public final class SearchDepth {
  private static final int TREES = 3;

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

  /** Returns the number of open guesses. */
  public static int of(Puzzle puzzle) {
    return count(afterSingles(puzzle).openGuesses());
  }

  /**
   * Returns a measure that goes on rising where nearly every guess is open: the guesses of a whole
   * search, once those that singles refute are dropped, twice over. Without that step, a puzzle
   * could rate high though one deduction beyond singles solves it. The open guesses are added.
   */
  static int effort(Puzzle puzzle, Grid solution, Random random) {
    SearchDepth root = afterSingles(puzzle);
    int open = root.dropRefuted(solution) + root.dropRefuted(solution);
    int trees = 0;
    for (int i = 0; i < TREES; i++) {
      trees += root.tree(random);
    }
    return open / 2 + trees / TREES;
  }

  /** Returns the guesses of one search by singles and fewest candidates, with random ties. */
  private int tree(Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, candidates.length).boxed().toList());
    Collections.shuffle(order, random);
    return countGuesses(order.stream().mapToInt(Integer::intValue).toArray());
  }

  private static SearchDepth afterSingles(Puzzle puzzle) {
    SearchDepth root = new SearchDepth(Links.of(puzzle.rules()), Candidates.leftByGivens(puzzle));
    for (int cell = 0; cell < root.candidates.length; cell++) {
      root.narrow(cell, root.candidates[cell]);
    }
    root.followSingles();
    return root;
  }

  private int countGuesses(int[] order) {
    int best = -1;
    for (int cell : order) {
      int count = Long.bitCount(candidates[cell]);
      best = count > 1 && (best < 0 || count < Long.bitCount(candidates[best])) ? cell : best;
    }
    long[] start = candidates.clone();
    int known = queued;
    int guesses = 0;
    for (int digit : Candidates.digits(best < 0 ? 0 : start[best])) {
      guesses += 1 + (guess(start, known, best, digit) ? countGuesses(order) : 0);
    }
    goBack(start, known);
    return guesses;
  }

  /** Goes back to a position with so many cells known, and returns whether a guess survives. */
  private boolean guess(long[] position, int known, int cell, int digit) {
    goBack(position, known);
    narrow(cell, Candidates.only(digit));
    return followSingles();
  }

  private void goBack(long[] position, int known) {
    System.arraycopy(position, 0, candidates, 0, position.length);
    queued = known;
    settled = known;
  }

  /** Keeps only the open guesses and the solution's digits, and returns how many were open. */
  private int dropRefuted(Grid solution) {
    long[] open = openGuesses();
    for (int cell = 0; cell < open.length; cell++) {
      if (Long.bitCount(candidates[cell]) > 1) {
        narrow(cell, open[cell] | Candidates.only(solution.digit(cell)));
      }
    }
    Arrays.stream(links.houses()).forEach(this::placeHiddenSingles);
    followSingles();
    return count(open);
  }

  private long[] openGuesses() {
    long[] start = candidates.clone();
    long[] open = new long[start.length];
    int known = queued;
    for (int cell = 0; cell < start.length; cell++) {
      boolean undecided = Long.bitCount(start[cell]) > 1;
      for (int digit : Candidates.digits(undecided ? start[cell] & ~open[cell] : 0)) {
        if (guess(start, known, cell, digit) && queued < start.length) {
          // A digit that this guess forces leads no further than the guess did, so needs no trial.
          for (int i = known; i < queued; i++) {
            open[queue[i]] |= candidates[queue[i]];
          }
        }
      }
    }
    goBack(start, known);
    return open;
  }

  private static int count(long[] sets) {
    return Arrays.stream(sets).mapToInt(Long::bitCount).sum();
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
