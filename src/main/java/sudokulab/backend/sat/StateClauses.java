package sudokulab.backend.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Sum;

/**
 * A sum or an automaton as clauses, with a variable for "after the first i cells, the state is s".
 * The state of a sum is its running total. A state and a digit imply the next state, and a state
 * with the digit before it implies one that leads there. That fixes every such variable, so they
 * add no solutions.
 */
final class StateClauses {
  /** Gives the state after the cell at a position takes a digit. */
  private interface Step {
    int next(int position, int state, int digit);
  }

  private static final int DEAD = Integer.MIN_VALUE;

  private final Cnf grid;
  private final Clauses clauses;

  StateClauses(Cnf grid, Clauses clauses) {
    this.grid = grid;
    this.clauses = clauses;
  }

  void write(Sum sum, int size) {
    // The least and the most that the cells from each position on can add.
    long[] least = new long[sum.cells().length + 1];
    long[] most = new long[least.length];
    for (int i = sum.cells().length - 1; i >= 0; i--) {
      long weight = sum.weights()[i];
      least[i] = least[i + 1] + Math.min(weight, weight * size);
      most[i] = most[i + 1] + Math.max(weight, weight * size);
    }
    write(
        sum.cells(),
        sum.total(),
        (i, total, digit) -> {
          int next = total + sum.weights()[i] * digit;
          long missing = (long) sum.total() - next;
          return missing >= least[i + 1] && missing <= most[i + 1] ? next : DEAD;
        });
  }

  void write(Automaton automaton) {
    write(
        automaton.cells(),
        automaton.accepting(),
        (i, state, digit) -> {
          int next = automaton.next()[state][digit - 1];
          return next == Automaton.REJECT ? DEAD : next;
        });
  }

  /** The states run from 0 to the goal. Both of those are known, and so need no variable. */
  private void write(int[] cells, int goal, Step step) {
    Map<Integer, Integer> before = Map.of(0, Clauses.TRUE);
    for (int i = 0; i < cells.length; i++) {
      Map<Integer, Integer> after = new TreeMap<>();
      for (int state : before.keySet()) {
        for (int digit : grid.candidates(cells[i])) {
          int next = step.next(i, state, digit);
          if (i == cells.length - 1) {
            after.put(goal, Clauses.TRUE);
          } else if (next != DEAD) {
            after.computeIfAbsent(next, reached -> clauses.newVariable());
          }
        }
      }
      int position = i;
      for (int digit : grid.candidates(cells[i])) {
        link(grid.holds(cells[i], digit), before, after, s -> step.next(position, s, digit));
      }
      before = after;
    }
  }

  /** Both maps give the literal of each state. A state that is not in them is false. */
  private void link(
      int holds, Map<Integer, Integer> before, Map<Integer, Integer> after, IntUnaryOperator next) {
    Map<Integer, List<Integer>> sources = new TreeMap<>();
    before.forEach(
        (state, literal) -> {
          int reached = next.applyAsInt(state);
          clauses.atLeastOne(-holds, -literal, after.getOrDefault(reached, Clauses.FALSE));
          sources.computeIfAbsent(reached, key -> new ArrayList<>()).add(literal);
        });
    after.forEach(
        (state, literal) -> {
          IntStream.Builder clause = IntStream.builder().add(-holds).add(-literal);
          sources.getOrDefault(state, List.of()).forEach(clause::add);
          clauses.atLeastOne(clause.build().toArray());
        });
  }
}
