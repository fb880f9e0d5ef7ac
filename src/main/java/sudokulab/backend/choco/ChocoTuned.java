package sudokulab.backend.choco;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/**
 * Killer cages. Each is an AllDifferent and a sum, which prune little because neither knows of the
 * other: two cells that make 10 keep their 5s. A table of the cage's fillings knows both.
 */
final class ChocoTuned {
  /** The rows of all tables together, which bounds memory and building time on large grids. */
  private static final int MOST_ROWS = 400_000;

  private final Model model;
  private final IntVar[] cells;
  private final Rules rules;
  private final ChocoOptions options;
  private final long allDigits;

  ChocoTuned(Model model, IntVar[] cells, Rules rules, ChocoOptions options) {
    this.model = model;
    this.cells = cells;
    this.rules = rules;
    this.options = options;
    allDigits = Candidates.all(rules.size());
  }

  void post(Runnable checkpoint) {
    for (Cage cage : rules.cages()) {
      checkpoint.run();
      if (!CageSums.withinReach(allDigits, cage.cells().size(), cage.sum())) {
        // A sum near the limit of an int would overflow inside Choco.
        model.falseConstraint().post();
        return;
      }
      post(cage);
    }
    if (options.implied()) {
      for (ImpliedSums.Sum sum : ImpliedSums.of(rules)) {
        checkpoint.run();
        post(sum);
      }
    }
  }

  private void post(Cage cage) {
    IntVar[] members = variables(cage.cells());
    Optional<Tuples> fillings = options.implied() ? fillings(cage) : Optional.empty();
    if (fillings.isPresent()) {
      model.table(members, fillings.get()).post();
    } else {
      model.allDifferent(members, options.consistency()).post();
      model.sum(members, "=", cage.sum()).post();
    }
  }

  private void post(ImpliedSums.Sum sum) {
    IntVar[] terms = variables(Stream.concat(sum.plus().stream(), sum.minus().stream()).toList());
    int[] signs = new int[terms.length];
    Arrays.setAll(signs, term -> term < sum.plus().size() ? 1 : -1);
    model.scalar(terms, signs, "=", Math.toIntExact(sum.total())).post();
  }

  /** Returns each way to fill a cage, or nothing if a table would be pointless or too large. */
  private Optional<Tuples> fillings(Cage cage) {
    int count = cage.cells().size();
    int mostSets = MOST_ROWS / Math.max(rules.cages().size(), 16);
    for (int factor = 2; factor <= count; factor++) {
      mostSets /= factor;
    }
    if (count == 1 || mostSets == 0) {
      return Optional.empty();
    }
    return CageSums.sets(allDigits, count, cage.sum(), mostSets)
        .map(
            sets -> {
              Tuples rows = new Tuples(true);
              Arrays.stream(sets).forEach(set -> addOrders(set, new int[count], 0, rows));
              return rows;
            });
  }

  private static void addOrders(long digits, int[] row, int filled, Tuples rows) {
    if (digits == 0) {
      rows.add(row.clone());
    }
    for (int digit : Candidates.digits(digits)) {
      row[filled] = digit;
      addOrders(digits ^ Candidates.only(digit), row, filled + 1, rows);
    }
  }

  private IntVar[] variables(List<Integer> group) {
    return group.stream().map(cell -> cells[cell]).toArray(IntVar[]::new);
  }
}
