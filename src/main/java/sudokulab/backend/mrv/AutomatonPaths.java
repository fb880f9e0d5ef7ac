package sudokulab.backend.mrv;

import java.util.Arrays;
import sudokulab.constraint.primitive.Automaton;

/**
 * An automaton on a line: a digit stays while it lies on a path from the start to the accepting
 * state. One pass forwards finds the states that the candidates reach, and one backwards those that
 * lead on to the end.
 *
 * <p>Each pass also gathers the digits that every path reads on its side of a state. Those of the
 * whole line are required of its cells; and where the cells all differ, no path may read one twice.
 */
final class AutomatonPaths implements Propagator {
  private final int[] cells;
  private final int[] firstState;
  private final int[][] next;

  /** By state, the digits that it does not reject. */
  private final long[] readable;

  /** Every digit if the cells all differ, and otherwise none. */
  private final long unrepeatable;

  // By state, the digits on every path from the start to it, and on every path from it to the end.
  private final long[] before;
  private final long[] after;

  private final boolean[] onPath;

  AutomatonPaths(Automaton automaton, Geometry geometry) {
    cells = automaton.cells();
    firstState = automaton.firstState();
    next = automaton.next();
    readable = new long[next.length];
    for (int state = 0; state < next.length; state++) {
      for (int d = 0; d < next[state].length; d++) {
        readable[state] |= next[state][d] == Automaton.REJECT ? 0 : 1L << d;
      }
    }
    onPath = new boolean[automaton.accepting() + 1];
    before = new long[onPath.length];
    after = new long[onPath.length];
    unrepeatable = geometry.allDiffer(cells) ? -1 : 0;
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    Arrays.fill(onPath, false);
    onPath[0] = true;
    for (int i = 0; i < cells.length; i++) {
      for (int state = firstState[i]; state < firstState[i + 1]; state++) {
        if (onPath[state]) {
          forwards(state, board.digits(cells[i]));
        }
      }
    }
    for (int i = cells.length - 1; i >= 0; i--) {
      long kept = 0;
      for (int state = firstState[i]; state < firstState[i + 1]; state++) {
        kept |= onPath[state] ? backwards(state, board.digits(cells[i])) : 0;
      }
      if (kept == 0) {
        return false;
      }
      board.keepOnly(cells[i], kept);
    }
    board.require(after[0], cells);
    return true;
  }

  private void forwards(int state, long digits) {
    for (long rest = moves(state, digits); rest != 0; rest &= rest - 1) {
      int to = next[state][Long.numberOfTrailingZeros(rest)];
      before[to] = (before[state] | Long.lowestOneBit(rest)) & (onPath[to] ? before[to] : -1);
      onPath[to] = true;
    }
  }

  /** Returns the digits that lead from a state to the end. */
  private long backwards(int state, long digits) {
    long onward = 0;
    long always = -1;
    for (long rest = moves(state, digits); rest != 0; rest &= rest - 1) {
      int to = next[state][Long.numberOfTrailingZeros(rest)];
      long digit = Long.lowestOneBit(rest);
      if (onPath[to] && ((before[state] | digit) & after[to] & unrepeatable) == 0) {
        onward |= digit;
        always &= after[to] | digit;
      }
    }
    after[state] = always;
    onPath[state] = onward != 0;
    return onward;
  }

  private long moves(int state, long digits) {
    return digits & readable[state] & ~(before[state] & unrepeatable);
  }
}
