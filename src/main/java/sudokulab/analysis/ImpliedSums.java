package sudokulab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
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
    for (List<House> area : areas(rules)) {
      addRemainder(rules, area, (inside, outside) -> outside == 0, sums);
      addRemainder(rules, area, (inside, outside) -> inside > outside, sums);
      addRemainder(rules, area, (inside, outside) -> inside > 0, sums);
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

  /**
   * Takes away each cage that passes a test of how many cells it has inside and outside the houses,
   * and adds the sum that is left if it is short.
   */
  private static void addRemainder(
      Rules rules,
      List<House> houses,
      BiPredicate<Integer, Integer> takeAway,
      Set<Remainder> sums) {
    BitSet area = new BitSet();
    houses.forEach(house -> Arrays.stream(house.cells()).forEach(area::set));
    long total = (long) area.cardinality() * (rules.size() + 1) / 2;
    BitSet plus = (BitSet) area.clone();
    BitSet minus = new BitSet();
    List<Cage> taken = new ArrayList<>();
    for (Cage cage : rules.cages()) {
      int inside = 0;
      for (int cell : cage.cells()) {
        inside += area.get(cell) ? 1 : 0;
      }
      if (takeAway.test(inside, cage.cells().size() - inside)) {
        taken.add(cage);
        total -= cage.sum();
        for (int cell : cage.cells()) {
          plus.clear(cell);
          minus.set(cell, !area.get(cell));
        }
      }
    }
    int cells = plus.cardinality() + minus.cardinality();
    if (cells > 0 && cells <= MOST_CELLS) {
      Remainder sum =
          plus.isEmpty()
              ? new Remainder(cells(minus), List.of(), -total)
              : new Remainder(cells(plus), cells(minus), total);
      if (sums.add(sum)) {
        Checker.impliedSum(rules, houses, taken, sum);
      }
    }
  }

  private static List<Integer> cells(BitSet set) {
    return set.stream().boxed().toList();
  }
}
