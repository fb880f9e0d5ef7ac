package sudokulab.backend.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Cage;

/**
 * A cage's sum as clauses, with a variable for "the first i cells add up to t". Once cell i holds
 * digit d, (i, t) is true exactly if (i + 1, t + d) is. That fixes every such variable, so they add
 * no solutions.
 */
final class RunningSum {
  private final Cage cage;
  private final Clauses clauses;

  /** For each i, the literal of each total that distinct digits can make and can complete. */
  private final List<Map<Integer, Integer>> totals = new ArrayList<>();

  RunningSum(Cage cage, int size, Clauses clauses) {
    this.cage = cage;
    this.clauses = clauses;
    int length = cage.cells().size();
    long digits = Candidates.all(size);
    if (!CageSums.withinReach(digits, length, cage.sum())) {
      return;
    }
    for (int i = 0; i <= length; i++) {
      Map<Integer, Integer> literals = new TreeMap<>();
      for (int total = 0; total <= cage.sum(); total++) {
        if (CageSums.withinReach(digits, i, total)
            && CageSums.withinReach(digits, length - i, cage.sum() - total)) {
          literals.put(total, i == 0 || i == length ? Clauses.TRUE : clauses.newVariable());
        }
      }
      totals.add(literals);
    }
  }

  void write(Cnf grid) {
    if (totals.isEmpty()) {
      clauses.atLeastOne(Clauses.FALSE);
      return;
    }
    for (int i = 0; i < cage.cells().size(); i++) {
      int cell = cage.cells().get(i);
      for (int digit : grid.candidates(cell)) {
        carry(grid.holds(cell, digit), totals.get(i), digit, totals.get(i + 1));
        carry(grid.holds(cell, digit), totals.get(i + 1), -digit, totals.get(i));
      }
    }
  }

  private void carry(int holds, Map<Integer, Integer> from, int step, Map<Integer, Integer> to) {
    from.forEach(
        (total, reached) ->
            clauses.atLeastOne(-holds, -reached, to.getOrDefault(total + step, Clauses.FALSE)));
  }
}
