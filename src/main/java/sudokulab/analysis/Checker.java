package sudokulab.analysis;

import java.util.Arrays;
import java.util.List;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * Checks what this package derives before a backend gets it. Several backends use each result, so a
 * mistake in one would make them agree on a wrong verdict. With a check, it makes them fail.
 *
 * <p>No check borrows from the code that it checks: each goes back to the rules by another way.
 */
final class Checker {
  /** Starts a message about a check of our own work that has failed. */
  static final String FAULT = "a fault in Sudoku Lab: ";

  private Checker() {}

  /**
   * Checks the operations on sets of digits, which are too hot to check at each call. It runs when
   * they load, and again with each model, because a mutation test changes them after loading.
   */
  static void setOperations(int size) {
    long upwards = 0;
    for (int digit = size; digit >= 1; digit--) {
      upwards += bit(digit);
      require(
          Candidates.only(digit) == bit(digit) && Candidates.lowest(upwards) == digit, "a digit");
    }
    require(Candidates.all(size) == upwards, "the set of all digits");
  }

  static void digits(long set, int[] digits) {
    long union = 0;
    for (int digit : digits) {
      union |= bit(digit);
    }
    require(union == set && digits.length == Long.bitCount(set), "a list of digits");
  }

  /** An empty cell must lack just the givens that it sees. */
  static void candidates(Puzzle puzzle, long[] candidates) {
    setOperations(puzzle.size());
    Grid givens = puzzle.givens();
    long[] seen = new long[candidates.length];
    for (House house : puzzle.rules().houses()) {
      for (int i = 0; i < puzzle.size(); i++) {
        int given = givens.digit(house.cell(i));
        for (int j = 0; given != 0 && j < puzzle.size(); j++) {
          seen[house.cell(j)] |= bit(given);
        }
      }
    }
    long all = 2 * bit(puzzle.size()) - 1;
    for (int cell = 0; cell < seen.length; cell++) {
      int given = givens.digit(cell);
      require(
          candidates[cell] == (given == 0 ? all - seen[cell] : bit(given)), "a cell's candidates");
    }
  }

  /**
   * Backends also take the primitives of a puzzle with no further rule. They must allow all digits.
   */
  static void noRules(int size, Primitives primitives) {
    for (long digits : primitives.allowed()) {
      require(digits == 2 * bit(size) - 1, "the set of digits that a cell allows");
    }
  }

  /** Each set must make the sum, and there must be as many as there are ways to make it. */
  static void digitSets(long allowed, int count, int sum, long[] sets) {
    setOperations(Rules.MAX_SIZE);
    for (long set : sets) {
      int total = 0;
      for (int digit = 1; digit <= Long.SIZE - Long.numberOfLeadingZeros(set); digit++) {
        total += (set & allowed & bit(digit)) == 0 ? 0 : digit;
      }
      require(
          total == sum && Long.bitCount(set) == count && (set & ~allowed) == 0, "a cage's digits");
    }
    long[] sorted = sets.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      require(sorted[i - 1] != sorted[i], "a cage's digits");
    }
    require(sets.length == ways(allowed, count, sum), "the number of ways to fill a cage");
  }

  /** Counts as for a knapsack: {@code ways[n][s]} sets of n digits so far add up to s. */
  private static long ways(long allowed, int count, int sum) {
    if (sum < 0 || sum > count * Rules.MAX_SIZE) {
      return 0;
    }
    long[][] ways = new long[count + 1][sum + 1];
    ways[0][0] = 1;
    for (int digit = 1; digit <= Rules.MAX_SIZE; digit++) {
      for (int n = count; n > 0 && (allowed & bit(digit)) != 0; n--) {
        for (int s = digit; s <= sum; s++) {
          ways[n][s] += ways[n - 1][s - digit];
        }
      }
    }
    return ways[count][sum];
  }

  /** The sum must be, up to its sign, the equations of these houses less those of these cages. */
  static void impliedSum(
      Rules rules, List<House> houses, List<Cage> cages, ImpliedSums.Remainder sum) {
    require(
        rules.houses().containsAll(houses) && rules.cages().containsAll(cages), "a sum's parts");
    int[] weights = new int[rules.cellCount()];
    long total = 0;
    for (House house : houses) {
      for (int i = 0; i < rules.size(); i++) {
        weights[house.cell(i)]++;
        total += i + 1;
      }
    }
    for (Cage cage : cages) {
      cage.cells().forEach(cell -> weights[cell]--);
      total -= cage.sum();
    }
    Sum stated = sum.equation();
    require(
        states(stated, 1, weights, total) || states(stated, -1, weights, total), "an implied sum");
  }

  /** Totals that no digits can reach all say the same, so one too large for an int may be cut. */
  private static boolean states(Sum sum, int sign, int[] weights, long total) {
    int[] stated = new int[weights.length];
    for (int i = 0; i < sum.cells().length; i++) {
      stated[sum.cells()[i]] += sign * sum.weights()[i];
    }
    boolean cut = Math.min(Math.abs(total), Math.abs((long) sum.total())) >= Integer.MAX_VALUE;
    return Arrays.equals(stated, weights) && (cut || sign * (long) sum.total() == total);
  }

  /** Two cells must be peers just if a house or a cage holds both. */
  static void links(Rules rules, Links links) {
    int[][] houses = rules.houses().stream().map(House::cells).toArray(int[][]::new);
    require(Arrays.deepEquals(links.houses(), houses), "the list of houses");
    int memberships = 0;
    for (int cell = 0; cell < rules.cellCount(); cell++) {
      boolean[] unlisted = new boolean[rules.cellCount()];
      int previous = -1;
      for (int house : links.housesOf(cell)) {
        require(
            house > previous && Arrays.binarySearch(houses[house], cell) >= 0, "a cell's house");
        previous = house;
        memberships++;
        for (int other : houses[house]) {
          unlisted[other] = other != cell;
        }
      }
      for (Cage cage : rules.cages()) {
        for (int other : cage.cells().contains(cell) ? cage.cells() : List.<Integer>of()) {
          unlisted[other] = other != cell;
        }
      }
      for (int peer : links.peers(cell)) {
        require(unlisted[peer], "a cell's peer");
        unlisted[peer] = false;
      }
      require(Arrays.equals(unlisted, new boolean[unlisted.length]), "the list of a cell's peers");
    }
    require(memberships == houses.length * rules.size(), "the list of a cell's houses");
  }

  private static long bit(int digit) {
    return Long.rotateRight(1, 1 - digit);
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException(FAULT + what + " was derived wrongly");
    }
  }
}
