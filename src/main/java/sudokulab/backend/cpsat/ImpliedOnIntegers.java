package sudokulab.backend.cpsat;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.backend.encoding.BooleanSums;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/** What {@code implied=true} adds to the textbook model, whose first variables are the cells. */
final class ImpliedOnIntegers {
  private ImpliedOnIntegers() {}

  static Encoding add(Encoding textbook, Rules rules) {
    ProtoModel model = new ProtoModel(textbook.proto());
    for (ImpliedSums.Remainder implied : ImpliedSums.of(rules)) {
      Sum sum = implied.equation();
      model.sum(sum.cells(), sum.weights(), sum.total());
    }
    for (Cage cage : rules.cages()) {
      BooleanSums.digitSets(rules.size(), cage.cells().size(), cage.sum())
          .ifPresent(sets -> lieInOneSet(model, cage, sets));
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
}
