package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/** How much reasoning goes into sums: which further ones are derived, and what keeps each. */
enum Sums {
  /** Only the sums that the rules state, by their bounds. */
  PLAIN,

  /** The strongest that pays. */
  TUNED;

  /** Scanning more sets of digits than this at each step costs more than it prunes. */
  private static final int MOST_SETS = 2000;

  /** On a shorter sum, {@link SplitSum} costs more than it prunes. */
  private static final int FEWEST_CELLS_TO_SPLIT = 7;

  /** Returns the propagators for the cages of some rules, and for the sums of their constraints. */
  List<Propagator> propagators(
      Rules rules, List<Sum> others, Geometry geometry, Runnable timeCheck) {
    List<Sum> sums = new ArrayList<>();
    rules.cages().forEach(cage -> sums.add(sumOf(cage)));
    sums.addAll(others);
    if (this == TUNED && !sums.isEmpty()) {
      sums.addAll(RuleOf45.derive(geometry, sums.stream().filter(Sums::isPlain).toList()));
      sums.addAll(AddedSums.derive(others, geometry, timeCheck));
      sums.sort(Comparator.comparingInt(sum -> sum.cells().length));
    }
    List<Propagator> propagators = new ArrayList<>();
    for (Sum sum : sums) {
      timeCheck.run();
      propagators.add(propagator(sum, geometry));
    }
    return propagators;
  }

  private Propagator propagator(Sum sum, Geometry geometry) {
    int[] cells = sum.cells();
    Optional<long[]> sets =
        this == TUNED && isCage(sum, geometry)
            ? CageSums.sets(Candidates.all(geometry.size), cells.length, sum.total(), MOST_SETS)
            : Optional.empty();
    if (sets.isPresent()) {
      return new CageSum(cells, sets.get());
    }
    Propagator bounds = bounds(sum, geometry);
    return this == TUNED && ShortSum.takes(sum, geometry.size)
        ? new ShortSum(sum, geometry, bounds)
        : bounds;
  }

  private Propagator bounds(Sum sum, Geometry geometry) {
    if (this == TUNED && sum.cells().length >= FEWEST_CELLS_TO_SPLIT) {
      SplitSum split = SplitSum.of(sum, geometry);
      if (split.parts().size() < sum.cells().length) {
        return new SplitSumBounds(split, geometry.size);
      }
    }
    return new SumBounds(sum);
  }

  /** Returns whether it is a plain sum of cells that must all differ. */
  static boolean isCage(Sum sum, Geometry geometry) {
    return sum.cells().length > 0 && geometry.allDiffer(sum.cells()) && isPlain(sum);
  }

  private static boolean isPlain(Sum sum) {
    return Arrays.stream(sum.weights()).allMatch(weight -> weight == 1);
  }

  private static Sum sumOf(Cage cage) {
    int[] ones = new int[cage.cells().size()];
    Arrays.fill(ones, 1);
    return new Sum(
        cage.cells().stream().mapToInt(cell -> cell).sorted().toArray(), ones, cage.sum());
  }
}
