package sudokulab.backend.cpsat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/**
 * Cages and other sums, over the Booleans of {@link BooleanModel}. A linear constraint does not
 * know which of its cells must differ, so with {@code implied=true} it is told.
 */
final class BooleanSums {
  /** A 9x9 cage has at most 12 sets of digits, and a 16x16 cage at most 526. */
  private static final int MOST_SETS = 600;

  private final BooleanModel sudoku;
  private final ProtoModel model;
  private final Rules rules;

  /** The groups of cells whose digits differ. */
  private final List<int[]> distinct = new ArrayList<>();

  /** The integer for the digits of one cell, or of some that differ, added up. */
  private final Map<List<Integer>, Integer> totals = new HashMap<>();

  BooleanSums(BooleanModel sudoku, Rules rules, List<int[]> different) {
    this.sudoku = sudoku;
    this.rules = rules;
    model = sudoku.model;
    rules.houses().forEach(house -> distinct.add(house.cells()));
    rules.cages().forEach(cage -> distinct.add(array(cage.cells())));
    distinct.addAll(different);
  }

  /** Returns the sets of different digits that make a sum, if they are few enough for a model. */
  static Optional<long[]> digitSets(int size, int count, int sum) {
    return CageSums.sets(Candidates.all(size), count, sum, MOST_SETS);
  }

  /** Adds the cages and the further sums. */
  void add(List<Sum> sums, boolean implied) {
    for (Cage cage : rules.cages()) {
      if (!implied || !chooseOneSet(cage.cells(), cage.sum())) {
        int[] cells = array(cage.cells());
        sudoku.differ(cells);
        addPlain(new Sum(cells, Arrays.stream(cells).map(cell -> 1).toArray(), cage.sum()));
      }
    }
    sums.forEach(implied ? this::addInGroups : this::addPlain);
    if (implied) {
      ImpliedSums.of(rules).forEach(sum -> addInGroups(sum.equation()));
    }
  }

  private void addPlain(Sum sum) {
    int[] integers = Arrays.stream(sum.cells()).map(cell -> total(List.of(cell))).toArray();
    model.sum(integers, sum.weights(), sum.total());
  }

  /** Cuts a sum into groups of cells that differ and have one weight, and adds up their totals. */
  private void addInGroups(Sum sum) {
    Map<Integer, List<Integer>> cellsOfWeight = new LinkedHashMap<>();
    for (int i = 0; i < sum.cells().length; i++) {
      cellsOfWeight.computeIfAbsent(sum.weights()[i], w -> new ArrayList<>()).add(sum.cells()[i]);
    }
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> weights = new ArrayList<>();
    cellsOfWeight.forEach(
        (weight, left) -> {
          while (!left.isEmpty()) {
            List<Integer> group = mostThatDiffer(left);
            left.removeAll(group);
            groups.add(group);
            weights.add(weight);
          }
        });
    if (!weights.equals(List.of(1)) || !chooseOneSet(groups.get(0), sum.total())) {
      model.sum(groups.stream().mapToInt(this::total).toArray(), array(weights), sum.total());
    }
  }

  private List<Integer> mostThatDiffer(List<Integer> cells) {
    List<Integer> most = List.of();
    for (int[] group : distinct) {
      List<Integer> some = Arrays.stream(group).filter(cells::contains).sorted().boxed().toList();
      most = some.size() > most.size() ? some : most;
    }
    return most;
  }

  /**
   * Returns the integer for some cells that differ: three of them make 6 to 24, not 3 to 27. A sum
   * straight over the Booleans would not even know that a cell holds just one digit.
   */
  private int total(List<Integer> cells) {
    Integer known = totals.get(cells);
    if (known != null) {
      return known;
    }
    int count = cells.size();
    int least = count * (count + 1) / 2;
    int total = model.newInteger(least, count * (rules.size() + 1) - least);
    totals.put(cells, total);
    if (count == 1) {
      for (int digit = 1; digit <= rules.size(); digit++) {
        model.equalsExactlyIf(total, digit, sudoku.holds[cells.get(0)][digit]);
      }
    } else {
      IntStream parts = cells.stream().mapToInt(cell -> total(List.of(cell)));
      int[] weights = IntStream.rangeClosed(0, count).map(i -> i < count ? 1 : -1).toArray();
      model.sum(IntStream.concat(parts, IntStream.of(total)).toArray(), weights, 0);
    }
    return total;
  }

  /**
   * A cage as exact cover. One set of digits is chosen; then each digit is either in exactly one of
   * the cells, or missing from the chosen set. Returns false if there are too many sets.
   */
  private boolean chooseOneSet(List<Integer> cells, int sum) {
    long[] sets = digitSets(rules.size(), cells.size(), sum).orElse(null);
    if (sets == null) {
      return false;
    }
    int[] chosen = IntStream.generate(model::newBoolean).limit(sets.length).toArray();
    model.exactlyOne(chosen);
    for (int digit = 1; digit <= rules.size(); digit++) {
      long bit = Candidates.only(digit);
      IntStream missing =
          IntStream.range(0, sets.length).filter(i -> (sets[i] & bit) == 0).map(i -> chosen[i]);
      IntStream places = Arrays.stream(sudoku.places(array(cells), digit));
      model.exactlyOne(IntStream.concat(places, missing).toArray());
    }
    return true;
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
