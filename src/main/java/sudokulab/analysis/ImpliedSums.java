package sudokulab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Rules;

/**
 * The sums that a killer's cages imply, which players call the rule of 45. Houses that do not
 * overlap add up to a known total; taking away the cages among them leaves a sum over a few cells.
 * These exclude no solution, but let a search see a dead end far sooner.
 */
public final class ImpliedSums {
  /** A longer sum costs more to keep than it prunes. */
  private static final int MOST_CELLS = 7;

  /**
   * The digits in {@code plus}, less those in {@code minus}, make {@code total}. Digits may repeat.
   */
  public record Remainder(List<Integer> plus, List<Integer> minus, long total) {
    /** Returns it as the primitive. A total past the range of an int is out of reach anyway. */
    public Sum equation() {
      int[] cells = Stream.concat(plus.stream(), minus.stream()).mapToInt(cell -> cell).toArray();
      int[] weights = new int[cells.length];
      Arrays.setAll(weights, i -> i < plus.size() ? 1 : -1);
      int clamped = (int) Math.max(Integer.MIN_VALUE, Math.min(total, Integer.MAX_VALUE));
      return new Sum(cells, weights, clamped);
    }
  }

  private ImpliedSums() {}

  /** Returns the short sums that follow from the cages, with none twice. */
  public static List<Remainder> of(Rules rules) {
    if (rules.cages().isEmpty()) {
      return List.of();
    }
    Set<Remainder> sums = new LinkedHashSet<>();
    int[][] cages =
        rules.cages().stream()
            .map(cage -> cage.cells().stream().mapToInt(cell -> cell).toArray())
            .toArray(int[][]::new);
    for (List<House> houses : areas(rules)) {
      addShortSums(rules, cages, houses, sums);
    }
    return List.copyOf(sums);
  }

  /** Returns each house, each run of rows, of columns and of boxes, and each pair of boxes. */
  private static List<List<House>> areas(Rules rules) {
    int size = rules.size();
    List<House> houses = rules.houses();
    List<List<House>> areas = new ArrayList<>();
    houses.forEach(house -> areas.add(List.of(house)));
    for (int first = 0; first < 3 * size; first++) {
      for (int last = first + 1; last / size == first / size; last++) {
        areas.add(houses.subList(first, last + 1));
        if (first >= 2 * size && last > first + 1) {
          areas.add(List.of(houses.get(first), houses.get(last)));
        }
      }
    }
    return areas;
  }

  private static void addShortSums(
      Rules rules, int[][] cages, List<House> houses, Set<Remainder> sums) {
    BitSet area = new BitSet();
    houses.forEach(house -> Arrays.stream(house.cells()).forEach(area::set));
    int[] inside = new int[cages.length];
    for (int i = 0; i < cages.length; i++) {
      for (int cell : cages[i]) {
        inside[i] += area.get(cell) ? 1 : 0;
      }
    }
    // Take away the cages that lie wholly, mostly or at all in the area.
    for (IntPredicate takeAway :
        List.<IntPredicate>of(
            i -> inside[i] == cages[i].length,
            i -> 2 * inside[i] > cages[i].length,
            i -> inside[i] > 0)) {
      int left = area.cardinality();
      for (int i = 0; i < cages.length; i++) {
        left += takeAway.test(i) ? cages[i].length - 2 * inside[i] : 0;
      }
      if (left > 0 && left <= MOST_CELLS) {
        List<Cage> taken =
            IntStream.range(0, cages.length).filter(takeAway).mapToObj(rules.cages()::get).toList();
        Remainder sum = remainder(rules, area, taken);
        if (sums.add(sum)) {
          Checker.impliedSum(rules, houses, taken, sum);
        }
      }
    }
  }

  private static Remainder remainder(Rules rules, BitSet area, List<Cage> taken) {
    long total = (long) area.cardinality() * (rules.size() + 1) / 2;
    BitSet plus = (BitSet) area.clone();
    BitSet minus = new BitSet();
    for (Cage cage : taken) {
      total -= cage.sum();
      for (int cell : cage.cells()) {
        plus.clear(cell);
        minus.set(cell, !area.get(cell));
      }
    }
    return plus.isEmpty()
        ? new Remainder(cells(minus), List.of(), -total)
        : new Remainder(cells(plus), cells(minus), total);
  }

  private static List<Integer> cells(BitSet set) {
    return set.stream().boxed().toList();
  }
}
