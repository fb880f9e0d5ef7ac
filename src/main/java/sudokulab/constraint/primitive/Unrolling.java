package sudokulab.constraint.primitive;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.constraint.primitive.Lowering.Transition;

/**
 * Turns a transition function into a minimal {@link Automaton}: forwards to find the states that
 * can be reached, and backwards to drop the dead ones and merge those with the same future.
 */
final class Unrolling<S> {
  private static final int MOST_TRANSITIONS = 4_000_000;

  /** A line may come back to a cell, and must then read the same digit again. */
  private record Node<S>(S state, Map<Integer, Integer> remembered) {}

  private final int size;
  private final int[] line;
  private final int[] cells;
  private final Transition<S> transition;

  Unrolling(int size, int[] line, Transition<S> transition) {
    this.size = size;
    this.line = line;
    this.cells = Arrays.stream(line).distinct().toArray();
    this.transition = transition;
  }

  /** Returns the automaton, or nothing if it accepts no digits at all. */
  Optional<Automaton> from(S start, Predicate<S> accepts) {
    List<int[][]> layers = new ArrayList<>();
    List<Node<S>> nodes = List.of(new Node<>(start, Map.of()));
    long transitions = 0;
    for (int cell : cells) {
      transitions += (long) nodes.size() * size;
      if (transitions > MOST_TRANSITIONS) {
        throw new TooLargeException("its automaton has over " + MOST_TRANSITIONS + " transitions");
      }
      int[][] layer = new int[nodes.size()][size];
      nodes = expand(nodes, cell, layer);
      layers.add(layer);
    }
    int[] merged =
        nodes.stream().mapToInt(node -> accepts.test(node.state) ? 0 : Automaton.REJECT).toArray();
    for (int i = cells.length - 1; i >= 0; i--) {
      merged = merge(layers, i, merged);
    }
    return merged[0] == Automaton.REJECT ? Optional.empty() : Optional.of(numbered(layers));
  }

  /** Fills in the transitions on one cell, and returns the nodes that they lead to. */
  private List<Node<S>> expand(List<Node<S>> nodes, int cell, int[][] layer) {
    int[] visits = IntStream.range(0, line.length).filter(i -> line[i] == cell).toArray();
    Map<Node<S>, Integer> reached = new LinkedHashMap<>();
    for (int from = 0; from < layer.length; from++) {
      for (int digit = 1; digit <= size; digit++) {
        Node<S> to = read(nodes.get(from), visits, digit);
        layer[from][digit - 1] =
            to == null ? Automaton.REJECT : reached.computeIfAbsent(to, key -> reached.size());
      }
    }
    return List.copyOf(reached.keySet());
  }

  /** Reads a cell at its first visit, and then any cells after it that were seen before. */
  private @Nullable Node<S> read(Node<S> node, int[] visits, int digit) {
    Map<Integer, Integer> remembered = node.remembered;
    if (visits.length > 1) {
      remembered = new HashMap<>(remembered);
      remembered.put(line[visits[0]], digit);
    }
    S state = transition.next(node.state, visits[0], digit);
    for (int i = visits[0] + 1; state != null && i < line.length; i++) {
      Integer known = remembered.get(line[i]);
      if (known == null) {
        break;
      }
      state = transition.next(state, i, known);
    }
    return state == null ? null : new Node<>(state, remembered);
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
