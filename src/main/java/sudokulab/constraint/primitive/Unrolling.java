package sudokulab.constraint.primitive;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import sudokulab.constraint.primitive.Lowering.Transition;

/**
 * Turns a transition function into a minimal {@link Automaton}: forwards to find the states that
 * can be reached, and backwards to drop the dead ones and merge those with the same future.
 */
final class Unrolling<S> {
  private static final int MOST_TRANSITIONS = 4_000_000;

  private final int size;
  private final int[] cells;
  private final Transition<S> transition;
  private final Runnable timeCheck;

  Unrolling(int size, List<Integer> cells, Transition<S> transition, Runnable timeCheck) {
    this.timeCheck = timeCheck;
    this.size = size;
    this.cells = cells.stream().mapToInt(Integer::intValue).toArray();
    this.transition = transition;
  }

  /** Returns the automaton, or nothing if it accepts no digits at all. */
  Optional<Automaton> from(S start, Predicate<S> accepts) {
    List<int[][]> layers = new ArrayList<>();
    List<S> states = List.of(start);
    long transitions = 0;
    for (int i = 0; i < cells.length; i++) {
      transitions += (long) states.size() * size;
      if (transitions > MOST_TRANSITIONS) {
        throw new TooLargeException("its automaton has over " + MOST_TRANSITIONS + " transitions");
      }
      int[][] layer = new int[states.size()][size];
      states = expand(states, i, layer);
      layers.add(layer);
    }
    int[] merged =
        states.stream().mapToInt(state -> accepts.test(state) ? 0 : Automaton.REJECT).toArray();
    for (int i = cells.length - 1; i >= 0; i--) {
      merged = merge(layers, i, merged);
    }
    return merged[0] == Automaton.REJECT ? Optional.empty() : Optional.of(numbered(layers));
  }

  /** Fills in the transitions on one cell, and returns the states that they lead to. */
  private List<S> expand(List<S> states, int position, int[][] layer) {
    Map<S, Integer> reached = new LinkedHashMap<>();
    Function<S, Integer> nextNumber = state -> reached.size();
    for (int from = 0; from < layer.length; from++) {
      timeCheck.run();
      for (int digit = 1; digit <= size; digit++) {
        S to = transition.next(states.get(from), position, digit);
        layer[from][digit - 1] =
            to == null ? Automaton.REJECT : reached.computeIfAbsent(to, nextNumber);
      }
    }
    return List.copyOf(reached.keySet());
  }

  /** Keeps one of each live row of a layer, and returns what became of its states. */
  private static int[] merge(List<int[][]> layers, int position, int[] mergedAfter) {
    int[][] layer = layers.get(position);
    Map<IntBuffer, Integer> rows = new LinkedHashMap<>();
    int[] merged = new int[layer.length];
    for (int state = 0; state < layer.length; state++) {
      int[] row = layer[state];
      boolean live = false;
      for (int i = 0; i < row.length; i++) {
        row[i] = row[i] == Automaton.REJECT ? Automaton.REJECT : mergedAfter[row[i]];
        live |= row[i] != Automaton.REJECT;
      }
      // A buffer is an array that is equal to another by its contents.
      merged[state] =
          live ? rows.computeIfAbsent(IntBuffer.wrap(row), key -> rows.size()) : Automaton.REJECT;
    }
    layers.set(position, rows.keySet().stream().map(IntBuffer::array).toArray(int[][]::new));
    return merged;
  }

  /** Numbers the states through, where each layer had counted its own from 0. */
  private Automaton numbered(List<int[][]> layers) {
    int[] firstState = new int[cells.length + 1];
    List<int[]> next = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      firstState[i + 1] = firstState[i] + layers.get(i).length;
      for (int[] row : layers.get(i)) {
        for (int digit = 0; digit < size; digit++) {
          row[digit] += row[digit] == Automaton.REJECT ? 0 : firstState[i + 1];
        }
        next.add(row);
      }
    }
    return new Automaton(cells, firstState, next.toArray(int[][]::new));
  }
}
