package sudokulab.backend.cpsat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/** Killer cages for {@link BooleanModel}, and what they imply for the textbook model. */
final class Cages {
  /** A 9x9 cage has at most 12 sets of digits, and a 16x16 cage at most 526. */
  private static final int MOST_SETS = 600;

  private final ProtoModel model;
  private final Rules rules;
  private final int[][] holds;
  private final Map<Integer, Integer> integers = new HashMap<>();

  Cages(ProtoModel model, Rules rules, int[][] holds) {
    this.model = model;
    this.rules = rules;
    this.holds = holds;
  }

  void add(boolean implied) {
    for (Cage cage : rules.cages()) {
      Optional<long[]> sets = implied ? digitSets(cage, rules) : Optional.empty();
      sets.ifPresentOrElse(few -> chooseOneSet(cage, few), () -> differAndAddUp(cage));
    }
    if (implied) {
      for (ImpliedSums.Sum sum : ImpliedSums.of(rules)) {
        model.sum(integers(sum.plus()), integers(sum.minus()), sum.total());
      }
    }
  }

  /** Adds the same sums and sets to the textbook model, whose first variables are the cells. */
  static Encoding addImplied(Encoding textbook, Rules rules) {
    ProtoModel model = new ProtoModel(textbook.proto());
    ImpliedSums.of(rules).forEach(sum -> model.sum(sum.plus(), sum.minus(), sum.total()));
    for (Cage cage : rules.cages()) {
      digitSets(cage, rules).ifPresent(sets -> lieInOneSet(model, cage, sets));
    }
    return new Encoding(model.build(), textbook.decode());
  }

  /** The cage's digits all differ and all lie in the chosen set, so just one set can be chosen. */
  private static void lieInOneSet(ProtoModel model, Cage cage, long[] sets) {
    int[] chosen = IntStream.generate(model::newBoolean).limit(sets.length).toArray();
    for (int i = 0; i < sets.length; i++) {
      for (int cell : cage.cells()) {
        model.liesWithinIf(cell, intervals(sets[i]), chosen[i]);
      }
    }
    model.exactlyOne(chosen);
  }

  private static List<Long> intervals(long set) {
    int[] starts = Candidates.digits(set & ~(set << 1));
    int[] ends = Candidates.digits(set & ~(set >>> 1));
    return IntStream.concat(IntStream.of(starts), IntStream.of(ends))
        .sorted()
        .asLongStream()
        .boxed()
        .toList();
  }

  private static Optional<long[]> digitSets(Cage cage, Rules rules) {
    return CageSums.sets(Candidates.all(rules.size()), cage.cells().size(), cage.sum(), MOST_SETS);
  }

  /** The rule as it is stated. */
  private void differAndAddUp(Cage cage) {
    for (int digit = 1; digit <= rules.size(); digit++) {
      model.atMostOne(places(cage, digit).toArray());
    }
    model.sum(integers(cage.cells()), List.of(), cage.sum());
  }

  /**
   * The rule as exact cover. One set of digits is chosen; then each digit is either in exactly one
   * of the cage's cells, or missing from the chosen set.
   */
  private void chooseOneSet(Cage cage, long[] sets) {
    int[] chosen = IntStream.generate(model::newBoolean).limit(sets.length).toArray();
    model.exactlyOne(chosen);
    for (int digit = 1; digit <= rules.size(); digit++) {
      long bit = Candidates.only(digit);
      IntStream missing =
          IntStream.range(0, sets.length).filter(i -> (sets[i] & bit) == 0).map(i -> chosen[i]);
      model.exactlyOne(IntStream.concat(places(cage, digit), missing).toArray());
    }
  }

  private IntStream places(Cage cage, int digit) {
    return cage.cells().stream().mapToInt(cell -> holds[cell][digit]);
  }

  /** A sum over the Booleans would not know that a cell holds just one digit, and prune little. */
  private List<Integer> integers(List<Integer> cells) {
    return cells.stream().map(cell -> integers.computeIfAbsent(cell, this::newInteger)).toList();
  }

  private int newInteger(int cell) {
    int integer = model.newInteger(1, rules.size());
    for (int digit = 1; digit <= rules.size(); digit++) {
      model.equalsExactlyIf(integer, digit, holds[cell][digit]);
    }
    return integer;
  }
}
