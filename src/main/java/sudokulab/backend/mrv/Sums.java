package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.grid.Rules;

/** How much reasoning goes into sums: which further ones are derived, and what keeps each. */
enum Sums {
  /** Only the sums that the rules state, by their bounds. */
  PLAIN,

  /**
   * What {@code generate} uses. Its proofs give up after so many guesses, so the puzzles of a seed
   * depend on every step of this search. Tune {@link #TUNED}, and leave this one as it is.
   */
  STABLE,

  /** The strongest that pays. */
  TUNED;

  /** Scanning more sets of digits than this at each step costs more than it prunes. */
  private static final int MOST_SETS = 2000;

  /** Returns the propagators for the cages of some rules, and for the sums of their constraints. */
  List<Propagator> propagators(Rules rules, List<Equation> others, Geometry geometry) {
    List<Equation> sums = new ArrayList<>();
    rules.cages().forEach(cage -> sums.add(Equation.of(sorted(cage.cells()), cage.sum())));
    sums.addAll(others);
    if (this == STABLE) {
      ImpliedSums.of(rules).stream()
          .map(Sums::equation)
          .filter(e -> sums.stream().noneMatch(e::same))
          .forEach(sums::add);
    } else if (this == TUNED && !sums.isEmpty()) {
      sums.addAll(RuleOf45.derive(geometry, sums.stream().filter(Equation::isPlain).toList()));
      sums.sort(Comparator.comparingInt(sum -> sum.cells().length));
    }
    return sums.stream().map(sum -> propagator(sum, geometry)).toList();
  }

  private Propagator propagator(Equation sum, Geometry geometry) {
    int[] cells = sum.cells();
    Optional<long[]> sets =
        this != PLAIN && sum.isCage(geometry)
            ? CageSums.sets(
                Candidates.all(geometry.size), cells.length, (int) sum.total(), MOST_SETS)
            : Optional.empty();
    if (sets.isPresent()) {
      return this == TUNED
          ? new CageSum(cells, sets.get())
          : new DistinctSum(cells, sets.get(), geometry);
    }
    return this == TUNED && ShortSum.takes(sum, geometry.size)
        ? new ShortSum(sum, geometry)
        : new SumBounds(sum);
  }

  private static Equation equation(ImpliedSums.Sum sum) {
    int[] cells =
        Stream.concat(sum.plus().stream(), sum.minus().stream()).mapToInt(c -> c).toArray();
    int[] weights = new int[cells.length];
    Arrays.setAll(weights, i -> i < sum.plus().size() ? 1 : -1);
    return new Equation(cells, weights, sum.total());
  }

  private static int[] sorted(List<Integer> cells) {
    return cells.stream().mapToInt(cell -> cell).sorted().toArray();
  }
}
