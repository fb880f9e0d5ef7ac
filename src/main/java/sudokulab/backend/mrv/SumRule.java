package sudokulab.backend.mrv;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.analysis.Links;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/** A sum that some cells must make: a killer cage, or one that the cages imply. */
sealed interface SumRule permits SumBounds, DistinctSum {
  /** Scanning more sets of digits than this at each step costs more than it prunes. */
  int MOST_SETS = 2000;

  /** Returns the cells whose candidates it depends on. */
  int[] cells();

  /** Strikes candidates that cannot be part of the sum. Returns false if none can. */
  boolean narrow(Board board);

  /** Returns the cages as bare sums. */
  static List<SumRule> plain(Rules rules) {
    return rules.cages().stream()
        .<SumRule>map(cage -> SumBounds.of(cage.cells(), List.of(), cage.sum()))
        .toList();
  }

  /** Returns the cages and their implied sums, each in the strongest form that it allows. */
  static List<SumRule> withImplied(Rules rules, Links links) {
    Set<ImpliedSums.Sum> sums = new LinkedHashSet<>();
    for (Cage cage : rules.cages()) {
      sums.add(new ImpliedSums.Sum(cage.cells().stream().sorted().toList(), List.of(), cage.sum()));
    }
    sums.addAll(ImpliedSums.of(rules));
    return sums.stream().map(sum -> strongest(sum, rules, links)).toList();
  }

  private static SumRule strongest(ImpliedSums.Sum sum, Rules rules, Links links) {
    int[] cells = sum.plus().stream().mapToInt(cell -> cell).toArray();
    boolean distinct =
        sum.minus().isEmpty()
            && Arrays.stream(cells).allMatch(cell -> seen(cell, cells, links) == cells.length - 1);
    Optional<long[]> sets =
        distinct && sum.total() == (int) sum.total()
            ? CageSums.sets(
                Candidates.all(rules.size()), cells.length, (int) sum.total(), MOST_SETS)
            : Optional.empty();
    if (sets.isEmpty()) {
      return SumBounds.of(sum.plus(), sum.minus(), sum.total());
    }
    int[] commonPeers =
        Arrays.stream(links.peers(cells[0]))
            .filter(peer -> seen(peer, cells, links) == cells.length)
            .toArray();
    return new DistinctSum(cells, sets.get(), commonPeers);
  }

  /** Returns how many of some cells are peers of a cell. */
  private static int seen(int cell, int[] cells, Links links) {
    return (int)
        Arrays.stream(cells).filter(c -> Arrays.binarySearch(links.peers(cell), c) >= 0).count();
  }
}
