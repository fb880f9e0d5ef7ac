package sudokulab.backend.encoding;

import java.util.ArrayList;
import java.util.Arrays;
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
 * know which of its cells must differ, so the strongest model tells it.
 */
public final class BooleanSums {
  /** A 9x9 cage has at most 12 sets of digits, and a 16x16 cage at most 526. */
  private static final int MOST_SETS = 600;

  private final BooleanModel sudoku;
  private final Formula formula;
  private final Rules rules;

  /** The groups of cells whose digits differ. */
  private final List<int[]> distinct = new ArrayList<>();

  BooleanSums(BooleanModel sudoku, Formula formula, List<int[]> different) {
    this.sudoku = sudoku;
    rules = sudoku.rules;
    this.formula = formula;
    rules.houses().forEach(house -> distinct.add(house.cells()));
    rules.cages().forEach(cage -> distinct.add(array(cage.cells())));
    distinct.addAll(different);
  }

  /** Returns the sets of different digits that make a sum, if they are few enough for a model. */
  public static Optional<long[]> digitSets(int size, int count, int sum) {
    return CageSums.sets(Candidates.all(size), count, sum, MOST_SETS);
  }

  /** Adds the cages and the further sums. */
  void add(List<Sum> sums, boolean implied) {
    for (Cage cage : rules.cages()) {
      if (!implied || !chooseOneSet(cage.cells(), cage.sum())) {
        int[] cells = array(cage.cells());
        sudoku.differ(cells, formula);
        addPlain(new Sum(cells, Arrays.stream(cells).map(cell -> 1).toArray(), cage.sum()));
      }
    }
    sums.forEach(implied ? this::addInGroups : this::addPlain);
    if (implied) {
      ImpliedSums.of(rules).forEach(sum -> addInGroups(sum.equation()));
    }
  }

  private void addPlain(Sum sum) {
    sudoku.timeCheck.run();
    formula.linear(
        IntStream.range(0, sum.cells().length)
            .mapToObj(i -> term(sum.weights()[i], List.of(sum.cells()[i])))
            .toList(),
        sum.total());
  }

  /** Cuts a sum into groups of cells that differ and have one weight, and adds up their totals. */
  private void addInGroups(Sum sum) {
    sudoku.timeCheck.run();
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
      formula.linear(
          IntStream.range(0, groups.size())
              .mapToObj(i -> term(weights.get(i), groups.get(i)))
              .toList(),
          sum.total());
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

  private Formula.Term term(int weight, List<Integer> cells) {
    return new Formula.Term(weight, cells.stream().map(cell -> sudoku.holds[cell]).toList());
  }

  /**
   * A cage as exact cover. One set of digits is chosen; then each digit is either in exactly one of
   * the cells, or missing from the chosen set. Returns false if there are too many sets.
   */
  private boolean chooseOneSet(List<Integer> cells, int sum) {
    sudoku.timeCheck.run();
    long[] sets = digitSets(rules.size(), cells.size(), sum).orElse(null);
    if (sets == null) {
      return false;
    }
    int[] chosen = IntStream.generate(formula::newBoolean).limit(sets.length).toArray();
    formula.exactlyOne(chosen);
    for (int digit = 1; digit <= rules.size(); digit++) {
      long bit = Candidates.only(digit);
      IntStream missing =
          IntStream.range(0, sets.length).filter(i -> (sets[i] & bit) == 0).map(i -> chosen[i]);
      IntStream places = Arrays.stream(sudoku.places(array(cells), digit));
      formula.exactlyOne(IntStream.concat(places, missing).toArray());
    }
    return true;
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
