package sudokulab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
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
  public record Sum(List<Integer> plus, List<Integer> minus, long total) {
    /** Returns it as the primitive. A total past the range of an int is out of reach anyway. */
    public sudokulab.constraint.primitive.Sum equation() {
      int[] cells = Stream.concat(plus.stream(), minus.stream()).mapToInt(cell -> cell).toArray();
      int[] weights = new int[cells.length];
      Arrays.setAll(weights, i -> i < plus.size() ? 1 : -1);
      int clamped = (int) Math.max(Integer.MIN_VALUE, Math.min(total, Integer.MAX_VALUE));
      return new sudokulab.constraint.primitive.Sum(cells, weights, clamped);
    }
  }

  private ImpliedSums() {}

  /** Returns the short sums that follow from the cages, with none twice. */
  public static List<Sum> of(Rules rules) {
    if (rules.cages().isEmpty()) {
      return List.of();
    }
    Set<Sum> sums = new LinkedHashSet<>();
    for (BitSet area : areas(rules)) {
      sums.add(remainder(rules, area, (inside, outside) -> outside == 0));
      sums.add(remainder(rules, area, (inside, outside) -> inside > outside));
      sums.add(remainder(rules, area, (inside, outside) -> inside > 0));
    }
    sums.removeIf(
        sum -> sum.plus().isEmpty() || sum.plus().size() + sum.minus().size() > MOST_CELLS);
    return List.copyOf(sums);
  }

  /** Returns each house, each run of rows, of columns and of boxes, and each pair of boxes. */
  private static Set<BitSet> areas(Rules rules) {
    int size = rules.size();
    List<House> houses = rules.houses();
    Set<BitSet> areas = new LinkedHashSet<>();
    houses.forEach(house -> areas.add(union(List.of(house))));
    for (int first = 0; first < 3 * size; first++) {
      for (int last = first + 1; last / size == first / size; last++) {
        areas.add(union(houses.subList(first, last + 1)));
        if (first >= 2 * size) {
          areas.add(union(List.of(houses.get(first), houses.get(last))));
        }
      }
    }
    return areas;
  }

  private static BitSet union(List<House> houses) {
    BitSet cells = new BitSet();
    houses.forEach(house -> Arrays.stream(house.cells()).forEach(cells::set));
    return cells;
  }

  /**
   * Takes away each cage that passes a test of how many cells it has inside and outside the area.
   */
  private static Sum remainder(Rules rules, BitSet area, BiPredicate<Integer, Integer> takeAway) {
    long total = (long) area.cardinality() * (rules.size() + 1) / 2;
    BitSet plus = (BitSet) area.clone();
    BitSet minus = new BitSet();
    for (Cage cage : rules.cages()) {
      int inside = (int) cage.cells().stream().filter(area::get).count();
      if (takeAway.test(inside, cage.cells().size() - inside)) {
        total -= cage.sum();
        for (int cell : cage.cells()) {
          plus.clear(cell);
          minus.set(cell, !area.get(cell));
        }
      }
    }
    return plus.isEmpty()
        ? new Sum(cells(minus), List.of(), -total)
        : new Sum(cells(plus), cells(minus), total);
  }

  private static List<Integer> cells(BitSet set) {
    return set.stream().boxed().toList();
  }
}
