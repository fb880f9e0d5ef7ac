package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Origin;

/** Refuses a record in which another field has as good a claim to be marked as the likeliest. */
final class Rivals {
  private Rivals() {}

  /** Returns the one to mark of some candidates, which come likeliest first. */
  static Offer best(Origin origin, List<Offer> candidates, Puzzle puzzle, boolean asked) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    Offer best =
        candidates.stream()
            .filter(offer -> !asked || offer.proven())
            .findFirst()
            .orElse(candidates.get(0));
    List<Field> rivals = new ArrayList<>(List.of(best.field()));
    for (Offer other : candidates) {
      boolean differs = other.proven() && !Objects.equals(other.grid(), best.grid());
      if (differs && (asked || other.role() == best.role() || mayBeSwapped(best, other, puzzle))) {
        rivals.add(other.field());
      }
    }
    if (rivals.size() > 1) {
      throw inDoubt(origin, rivals);
    }
    return best;
  }

  /** Where the names say little, a right answer beside a wrong reference suggests the reverse. */
  private static boolean mayBeSwapped(Offer best, Offer other, Puzzle puzzle) {
    boolean weak =
        other.role() == Role.UNKNOWN
            || (other.role() != Role.REFERENCE && best.role().compareTo(Role.UNKNOWN) <= 0);
    return weak && best.solves(puzzle) && !other.solves(puzzle);
  }

  /**
   * A solution beside reasoning that ends in another full grid may be only the reference. So may an
   * answer, if only the reasoning is named as the model's.
   */
  static void refuseOtherConclusion(
      Origin origin, Offer answer, List<Field> fields, Function<Field, Answer> reader) {
    for (Field field : answer.role().compareTo(Role.ANSWER) <= 0 ? fields : List.<Field>of()) {
      if (field.role() == Role.REASONING
          && (answer.role() != Role.ANSWER || Role.namesModel(field.path()))
          && !field.isInList()
          && reader.apply(field) instanceof Answer.Filled end
          && end.grid().filledCount() == end.grid().cellCount()
          && !end.grid().equals(answer.grid())) {
        throw inDoubt(origin, List.of(answer.field(), field));
      }
    }
  }

  private static InputException inDoubt(Origin origin, List<Field> fields) {
    return new InputException(
        origin
            + ": "
            + Field.list(fields)
            + " differ, and each could be the answer to mark; say which with --answer-field");
  }
}
