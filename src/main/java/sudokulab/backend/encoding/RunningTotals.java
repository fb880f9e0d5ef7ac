package sudokulab.backend.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A linear equation as clauses, with a variable for "the first i cells make t". A total and a digit
 * imply the next total, and a total with the digit before it implies the total before that. So the
 * digits fix every such variable.
 */
final class RunningTotals {
  private final Clauses clauses;
  private final List<int[]> cells = new ArrayList<>();
  private final List<Integer> weights = new ArrayList<>();

  RunningTotals(Clauses clauses, List<Formula.Term> terms) {
    this.clauses = clauses;
    for (Formula.Term term : terms) {
      cells.addAll(term.cells());
      weights.addAll(Collections.nCopies(term.cells().size(), term.weight()));
    }
  }

  /** The totals run from 0 to the goal. Both of those are known, and so need no variable. */
  void mustReach(long goal) {
    // The least and the most that the cells from each position on can add.
    long[] least = new long[cells.size() + 1];
    long[] most = new long[least.length];
    for (int i = cells.size() - 1; i >= 0; i--) {
      long ofLargestDigit = weights.get(i) * (cells.get(i).length - 1L);
      least[i] = least[i + 1] + Math.min(weights.get(i), ofLargestDigit);
      most[i] = most[i + 1] + Math.max(weights.get(i), ofLargestDigit);
    }
    Map<Long, Integer> before = Map.of(0L, Formula.TRUE);
    for (int i = 0; i < cells.size(); i++) {
      Map<Long, Integer> after =
          i == cells.size() - 1
              ? Map.of(goal, Formula.TRUE)
              : totalsAfter(i, before.keySet(), goal - most[i + 1], goal - least[i + 1]);
      for (int digit : candidates(i)) {
        link(cells.get(i)[digit], (long) weights.get(i) * digit, before, after);
      }
      before = after;
    }
  }

  /** Makes a variable for each total in a range that the cell at a position can lead to. */
  private Map<Long, Integer> totalsAfter(int position, Set<Long> before, long from, long to) {
    Map<Long, Integer> after = new TreeMap<>();
    for (long total : before) {
      for (int digit : candidates(position)) {
        long next = total + (long) weights.get(position) * digit;
        if (from <= next && next <= to) {
          after.computeIfAbsent(next, reached -> clauses.newBoolean());
        }
      }
    }
    return after;
  }

  /** Both maps give the literal of each total. A total that is not in them is false. */
  private void link(int holds, long added, Map<Long, Integer> before, Map<Long, Integer> after) {
    before.forEach(
        (total, literal) ->
            clauses.atLeastOne(-holds, -literal, after.getOrDefault(total + added, Formula.FALSE)));
    after.forEach(
        (total, literal) ->
            clauses.atLeastOne(
                -holds, -literal, before.getOrDefault(total - added, Formula.FALSE)));
  }

  private int[] candidates(int position) {
    int[] holds = cells.get(position);
    return IntStream.range(1, holds.length)
        .filter(digit -> holds[digit] != Formula.FALSE)
        .toArray();
  }
}
