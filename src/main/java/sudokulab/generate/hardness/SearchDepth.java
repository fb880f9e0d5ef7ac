package sudokulab.generate.hardness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.analysis.Presolve;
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

  private final List<int[]> houses;
  private final long[] candidates;

  private SearchDepth(Puzzle puzzle) {
    houses = List.of(Links.of(puzzle.rules()).houses());
    candidates = Candidates.leftByGivens(puzzle);
    Presolve.placeSingles(candidates, houses);
  }

  /** Returns the number of open guesses. */
  public static int of(Puzzle puzzle) {
    return count(new SearchDepth(puzzle).openGuesses());
  }

  /**
   * Returns a measure that goes on rising where nearly every guess is open: the guesses of a whole
   * search, once those that singles refute are dropped, twice over. Without that step, a puzzle
   * could rate high though one deduction beyond singles solves it. The open guesses are added.
   */
  static int effort(Puzzle puzzle, Grid solution, Random random) {
    SearchDepth root = new SearchDepth(puzzle);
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
    return countGuesses(candidates, order.stream().mapToInt(Integer::intValue).toArray());
  }

  private int countGuesses(long[] position, int[] order) {
    int best = -1;
    for (int cell : order) {
      int count = Long.bitCount(position[cell]);
      best = count > 1 && (best < 0 || count < Long.bitCount(position[best])) ? cell : best;
    }
    int guesses = 0;
    for (int digit : Candidates.digits(best < 0 ? 0 : position[best])) {
      long[] after = guess(position, best, digit);
      guesses += 1 + (after == null ? 0 : countGuesses(after, order));
    }
    return guesses;
  }

  /** Returns the position after a guess and the singles that follow, or null at a dead end. */
  private long @Nullable [] guess(long[] position, int cell, int digit) {
    long[] after = position.clone();
    after[cell] = Candidates.only(digit);
    return Presolve.placeSingles(after, houses) ? after : null;
  }

  /** Keeps only the open guesses and the solution's digits, and returns how many were open. */
  private int dropRefuted(Grid solution) {
    long[] open = openGuesses();
    Arrays.setAll(candidates, cell -> open[cell] | Candidates.only(solution.digit(cell)));
    Presolve.placeSingles(candidates, houses);
    return count(open);
  }

  private long[] openGuesses() {
    long[] open = new long[candidates.length];
    for (int cell = 0; cell < open.length; cell++) {
      boolean undecided = Long.bitCount(candidates[cell]) > 1;
      for (int digit : Candidates.digits(undecided ? candidates[cell] & ~open[cell] : 0)) {
        long[] after = guess(candidates, cell, digit);
        boolean unsolved = after != null && count(after) > open.length;
        // A digit that this guess forces leads no further than the guess did, so needs no trial.
        for (int other = 0; after != null && unsolved && other < open.length; other++) {
          boolean forced = after[other] != candidates[other] && Long.bitCount(after[other]) == 1;
          open[other] |= forced ? after[other] : 0;
        }
      }
    }
    return open;
  }

  private static int count(long[] sets) {
    return Arrays.stream(sets).mapToInt(Long::bitCount).sum();
  }
}
