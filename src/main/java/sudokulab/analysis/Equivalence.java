package sudokulab.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** Tells that two puzzles ask the same, however their rules are ordered or worded. */
public final class Equivalence {
  private Equivalence() {}

  /** Returns whether they lower to the same primitives. Puzzles that do not may still be alike. */
  public static boolean holds(Puzzle first, Puzzle second) {
    return first.givens().equals(second.givens()) && demands(first).equals(demands(second));
  }

  private static Set<Object> demands(Puzzle puzzle) {
    Rules rules = puzzle.rules();
    Primitives all = Constraints.lower(rules.withConstraints(Constraints.beyondRegions(rules)));
    Set<Object> demands = new HashSet<>();
    for (int cell = 0; cell < rules.cellCount(); cell++) {
      int given = puzzle.givens().digit(cell);
      demands.add(
          cell + " in " + (all.allowed()[cell] & (given == 0 ? -1 : Candidates.only(given))));
    }
    Stream.concat(rules.houses().stream().map(House::cells), all.different().stream())
        .forEach(cells -> demands.add(Arrays.stream(cells).boxed().collect(Collectors.toSet())));
    for (Sum sum : all.sums()) {
      demands.add(
          Arrays.deepToString(new Object[] {"sum", sum.cells(), sum.weights(), sum.total()}));
    }
    for (Pair pair : all.pairs()) {
      demands.add(
          Arrays.deepToString(new Object[] {"pair", pair.first(), pair.second(), pair.partners()}));
    }
    for (Automaton automaton : all.automata()) {
      demands.add(
          Arrays.deepToString(new Object[] {"automaton", automaton.cells(), automaton.next()}));
    }
    return demands;
  }
}
