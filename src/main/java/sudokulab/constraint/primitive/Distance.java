package sudokulab.constraint.primitive;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a full grid is from satisfying some primitives. The distance is 0 only if it satisfies
 * them all, so this class also states what each primitive means.
 */
public final class Distance {
  private final Primitives primitives;
  private final int[] restricted;

  /** Takes the primitives for a grid of this size. */
  public Distance(Primitives primitives, int size) {
    this.primitives = primitives;
    long[] allowed = primitives.allowed();
    long everyDigit = -1L >>> (Long.SIZE - size);
    restricted =
        IntStream.range(0, allowed.length).filter(cell -> allowed[cell] != everyDigit).toArray();
  }

  /** Returns the cells whose digits can change the distance. A cell may come several times. */
  public IntStream cells() {
    return Stream.of(
            Stream.of(
                Arrays.stream(restricted)
                    .filter(cell -> primitives.allowed()[cell] != 0)
                    .toArray()),
            primitives.different().stream(),
            primitives.pairs().stream().map(pair -> new int[] {pair.first(), pair.second()}),
            primitives.sums().stream().map(Sum::cells),
            primitives.automata().stream().map(Automaton::cells))
        .flatMapToInt(groups -> groups.flatMapToInt(Arrays::stream));
  }

  /** Returns the distance of a grid, whose digits are given by cell. */
  public long of(int[] digits) {
    long distance = 0;
    for (int cell : restricted) {
      distance += (primitives.allowed()[cell] >>> (digits[cell] - 1) & 1) == 1 ? 0 : 1;
    }
    for (int[] cells : primitives.different()) {
      distance += repeats(cells, digits);
    }
    for (Pair pair : primitives.pairs()) {
      distance += pair.allows(digits[pair.first()], digits[pair.second()]) ? 0 : 1;
    }
    for (Sum sum : primitives.sums()) {
      distance += difference(sum, digits);
    }
    for (Automaton automaton : primitives.automata()) {
      distance += rejections(automaton, digits);
    }
    return distance;
  }

  private static int repeats(int[] cells, int[] digits) {
    long seen = 0;
    for (int cell : cells) {
      seen |= 1L << (digits[cell] - 1);
    }
    return cells.length - Long.bitCount(seen);
  }

  private static long difference(Sum sum, int[] digits) {
    long total = 0;
    for (int i = 0; i < sum.cells().length; i++) {
      total += (long) sum.weights()[i] * digits[sum.cells()[i]];
    }
    return Math.abs(total - sum.total());
  }

  /** After a digit is rejected, it goes on as if the cell held the nearest digit that is not. */
  private static int rejections(Automaton automaton, int[] digits) {
    int rejections = 0;
    int state = 0;
    for (int cell : automaton.cells()) {
      int[] next = automaton.next()[state];
      state = next[digits[cell] - 1];
      rejections += state == Automaton.REJECT ? 1 : 0;
      for (int gap = 1; state == Automaton.REJECT && gap < next.length; gap++) {
        int below = next[Math.max(0, digits[cell] - 1 - gap)];
        state =
            below != Automaton.REJECT ? below : next[Math.min(next.length, digits[cell] + gap) - 1];
      }
    }
    return state == automaton.accepting() ? rejections : rejections + 1;
  }
}
