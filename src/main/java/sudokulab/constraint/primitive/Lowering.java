package sudokulab.constraint.primitive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects the primitives that rules are restated as. It takes cells that repeat and conditions
 * that cannot hold, so that neither a rule nor a backend has to think of them.
 */
public final class Lowering {
  /** A condition on two digits. */
  public interface Relation {
    /** Returns whether the digits may stand together. */
    boolean holds(int first, int second);
  }

  /** One step of an automaton, whose states are values with {@code equals}. */
  public interface Transition<S> {
    /** Returns the state after a digit at a position of the line, or null to reject it. */
    @Nullable S next(S state, int position, int digit);
  }

  /** More ties help a search on a usual line, but a line of 4,096 cells would get millions. */
  private static final int MOST_TIES = 16;

  private final int size;
  private final Runnable timeCheck;
  private final long[] allowed;
  private final List<int[]> different = new ArrayList<>();
  private final List<Sum> sums = new ArrayList<>();
  private final Map<List<Integer>, Pair> pairs = new LinkedHashMap<>();
  private final List<Automaton> automata = new ArrayList<>();

  /**
   * Starts with nothing asked of a grid of this size.
   *
   * @param timeCheck is run often, and may throw to stop the work
   */
  public Lowering(int size, Runnable timeCheck) {
    this.size = size;
    this.timeCheck = timeCheck;
    this.allowed = new long[size * size];
    Arrays.fill(allowed, digits(digit -> true));
  }

  /** Asks that a cell's digit pass a test. */
  public void allow(int cell, IntPredicate test) {
    allowed[cell] &= digits(test);
  }

  /** Asks that the digits all differ, in cells that are each listed once. */
  public void different(List<Integer> cells) {
    if (cells.size() > size) {
      impossible();
    } else if (cells.size() > 1) {
      different.add(cells.stream().mapToInt(Integer::intValue).toArray());
    }
  }

  /** Asks that the digits of two cells be in a relation. */
  public void pair(int first, int second, Relation relation) {
    if (first == second) {
      allow(first, digit -> relation.holds(digit, digit));
    } else if (first > second) {
      pair(second, first, (a, b) -> relation.holds(b, a));
    } else {
      timeCheck.run();
      Pair before = pairs.get(List.of(first, second));
      long[] partners = new long[size];
      for (int digit = 1; digit <= size; digit++) {
        int a = digit;
        partners[a - 1] =
            digits(b -> relation.holds(a, b) && (before == null || before.allows(a, b)));
      }
      pairs.put(List.of(first, second), new Pair(first, second, partners));
    }
  }

  /** Asks that the digits of some cells, less those of others, add up to a total. */
  public void sum(List<Integer> added, List<Integer> subtracted, int total) {
    Map<Integer, Integer> weights = new LinkedHashMap<>();
    added.forEach(cell -> weights.merge(cell, 1, Integer::sum));
    subtracted.forEach(cell -> weights.merge(cell, -1, Integer::sum));
    sum(weights, total);
  }

  /**
   * Asks that groups of cells have one sum. With no variable for it, each is tied to those before
   * it.
   */
  public void equalSums(List<List<Integer>> groups) {
    for (int i = 0; i < groups.size(); i++) {
      for (List<Integer> earlier : groups.subList(Math.max(0, i - MOST_TIES), i)) {
        sum(earlier, groups.get(i), 0);
      }
    }
  }

  /** Asks that the digits, each times the weight of its cell, add up to a total. */
  public void sum(Map<Integer, Integer> weightOfCell, int total) {
    timeCheck.run();
    List<Map.Entry<Integer, Integer>> terms =
        weightOfCell.entrySet().stream().filter(term -> term.getValue() != 0).toList();
    int[] cells = terms.stream().mapToInt(Map.Entry::getKey).toArray();
    int[] weights = terms.stream().mapToInt(Map.Entry::getValue).toArray();
    if (cells.length > 1) {
      sums.add(new Sum(cells, weights, total));
    } else if (cells.length == 1) {
      allow(cells[0], digit -> digit * weights[0] == total);
    } else if (total != 0) {
      impossible();
    }
  }

  /**
   * Asks that the digits of a line lead from a start to a state that is accepted.
   *
   * @throws TooLargeException if there are too many states
   */
  public <S> void automaton(List<Integer> line, S start, Transition<S> next, Predicate<S> accepts) {
    if (Set.copyOf(line).size() == line.size()) {
      new Unrolling<>(size, line, next, timeCheck)
          .from(start, accepts)
          .ifPresentOrElse(automata::add, this::impossible);
    } else {
      Revisits<S> once = new Revisits<>(line, next);
      automaton(
          once.cells(),
          new Revisits.Memory<>(start, Map.of()),
          once,
          end -> accepts.test(end.state()));
    }
  }

  /** Returns all that was asked. */
  public Primitives primitives() {
    return new Primitives(allowed, different, sums, List.copyOf(pairs.values()), automata);
  }

  private void impossible() {
    allowed[0] = 0;
  }

  private long digits(IntPredicate test) {
    long digits = 0;
    for (int digit = 1; digit <= size; digit++) {
      digits |= test.test(digit) ? 1L << (digit - 1) : 0;
    }
    return digits;
  }
}
