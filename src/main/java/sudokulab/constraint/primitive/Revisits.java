package sudokulab.constraint.primitive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.constraint.primitive.Lowering.Transition;

/**
 * Lets an automaton read each cell once, though its line comes back to some. The state remembers
 * their digits, and reads them again where the line does.
 */
final class Revisits<S> implements Transition<Revisits.Memory<S>> {
  /** A state of the line's own automaton, and the digits of the cells that come again. */
  record Memory<S>(S state, Map<Integer, Integer> digits) {}

  private final List<Integer> line;
  private final List<Integer> cells;
  private final Transition<S> transition;

  Revisits(List<Integer> line, Transition<S> transition) {
    this.line = line;
    this.cells = line.stream().distinct().toList();
    this.transition = transition;
  }

  /** Returns the cells in the order of their first visits. */
  List<Integer> cells() {
    return cells;
  }

  @Override
  public @Nullable Memory<S> next(Memory<S> memory, int position, int digit) {
    int cell = cells.get(position);
    int first = line.indexOf(cell);
    Map<Integer, Integer> digits = new HashMap<>(memory.digits);
    if (line.lastIndexOf(cell) != first) {
      digits.put(cell, digit);
    }
    S state = transition.next(memory.state, first, digit);
    for (int i = first + 1; state != null && i < line.size(); i++) {
      Integer known = digits.get(line.get(i));
      if (known == null) {
        break;
      }
      state = transition.next(state, i, known);
    }
    return state == null ? null : new Memory<>(state, digits);
  }
}
