package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.InputException;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.FieldChoice;
import sudokulab.io.read.raw.Value;

/**
 * Tells which field of one input's records is the answer, and which the reference. It learns from
 * record to record, so that where a model gave nothing, the reference never stands in. A doubt is
 * an {@link InputException}, since it concerns the whole input.
 */
public final class Roles {
  private static final int MOST_NAMES = 1000;

  private record Offer(Field field, Answer answer, boolean proven) {
    Role role() {
      return field.role();
    }

    @Nullable Grid grid() {
      return answer instanceof Answer.Filled filled ? filled.grid() : null;
    }
  }

  private final FieldChoice choice;

  /** The fields that have held an answer's grid. */
  private final Set<String> proven = new HashSet<>();

  private final Set<String> sampledNames = new LinkedHashSet<>();
  private final Set<String> found = new HashSet<>();

  /** No field of a lower role is an answer in this input. */
  private Role least = Role.REFERENCE;

  private @Nullable Role lowestMarked;
  private boolean sampling = true;
  private boolean secondColumnOnly = true;

  public Roles(FieldChoice choice) {
    this.choice = choice;
  }

  /**
   * Ends the look at the first records, and returns whether their second column was all that
   * counted.
   */
  public boolean endSample(String source) {
    sampling = false;
    for (String name : new String[] {choice.answer(), choice.reference()}) {
      if (name != null && !found.contains(name) && !sampledNames.isEmpty()) {
        String names = "it has " + String.join(", ", sampledNames);
        throw new InputException(
            Printable.of(source + ": no field is named '" + name + "'; " + names));
      }
    }
    return secondColumnOnly && !sampledNames.isEmpty();
  }

  /**
   * Returns whether more records can tell nothing new: the only column beside the puzzle has held a
   * grid.
   */
  public boolean knowsAll(Value record) {
    return record.isRow() && record.keys().size() == 2 && proven.contains(record.keys().get(1));
  }

  /** Returns whether any of the first records had named fields. */
  public boolean sawNames() {
    return !sampledNames.isEmpty();
  }

  /** Returns what a record offers for its puzzle, which is not among these fields. */
  public Submission of(
      Origin origin,
      @Nullable Field own,
      List<Field> fields,
      Puzzle puzzle,
      Function<Field, Answer> reader) {
    List<Field> answers = named(fields, choice.answer());
    List<Field> references = named(fields, choice.reference());
    List<Offer> offers =
        offers(
            fields, puzzle, reader, field -> answers.contains(field) || references.contains(field));
    List<Offer> candidates = new ArrayList<>(offers);
    candidates.removeIf(
        offer ->
            choice.answersElsewhere()
                || references.contains(offer.field)
                || (choice.answer() == null
                    ? offer.role().compareTo(least) < 0
                    : !answers.contains(offer.field)));
    Offer answer = candidates.isEmpty() ? null : best(origin, candidates, puzzle);
    Offer reference = reference(offers, references, answer);
    if (answer != null && choice.answer() == null) {
      settle(origin, answer, offers);
      refuseOtherConclusion(origin, answer, fields, reader);
    }
    if (sampling) {
      sample(fields, offers);
    }
    return submission(origin, own, answer, reference, Field.named(fields, choice.group()));
  }

  /** Returns the field that the user named, or else the one whose name is surest. */
  private @Nullable Offer reference(List<Offer> offers, List<Field> asked, @Nullable Offer answer) {
    Offer reference = null;
    for (Offer offer : offers) {
      boolean lower =
          offer.proven
              && offer.role().compareTo(Role.ANSWER) <= 0
              && (answer == null || offer.role().compareTo(answer.role()) < 0);
      reference =
          (choice.reference() == null ? lower : asked.contains(offer.field)) ? offer : reference;
    }
    return reference;
  }

  private Submission submission(
      Origin origin,
      @Nullable Field own,
      @Nullable Offer answer,
      @Nullable Offer reference,
      List<Field> group) {
    Map<String, String> used = new HashMap<>();
    if (own != null) {
      used.put("puzzle", own.path());
    }
    if (answer != null) {
      used.put("answer", answer.field.path());
    }
    if (reference != null) {
      used.put("reference", reference.field.path());
    }
    boolean expected = least != Role.REFERENCE || choice.answer() != null;
    return new Submission(
        answer != null ? answer.answer : expected ? new Answer.Absent(origin, "") : null,
        reference == null ? null : reference.answer,
        group.isEmpty() ? null : group.get(0).value().text(),
        used);
  }

  private List<Field> named(List<Field> fields, @Nullable String name) {
    List<Field> named = Field.named(fields, name);
    if (name != null && !named.isEmpty()) {
      found.add(name);
    }
    return named;
  }

  /** Returns the fields that hold or should hold an answer, the likeliest to be marked first. */
  private List<Offer> offers(
      List<Field> fields, Puzzle puzzle, Function<Field, Answer> reader, Predicate<Field> asked) {
    List<Offer> offers = new ArrayList<>();
    for (Field field : fields) {
      boolean meant = proven.contains(field.path()) || asked.test(field) || field.isPlaceOfAnswer();
      if (meant || field.mayHoldAnswer()) {
        Answer answer = reader.apply(field);
        boolean grid =
            answer instanceof Answer.Filled filled
                && (meant || answers(filled.grid(), field, puzzle));
        if (grid && proven.size() < MOST_NAMES) {
          proven.add(field.path());
        }
        if (grid || meant) {
          offers.add(new Offer(field, answer, grid || proven.contains(field.path())));
        }
      }
    }
    offers.sort(Comparator.comparing(Offer::role).thenComparing(Offer::proven).reversed());
    return offers;
  }

  /** Under a name that says nothing, a grid may as well be a mask, a layout or the puzzle again. */
  private static boolean answers(Grid grid, Field field, Puzzle puzzle) {
    if (grid.size() != puzzle.size() || field.role() != Role.UNKNOWN) {
      return grid.size() == puzzle.size();
    }
    int kept = 0;
    Set<Integer> firstRow = new HashSet<>();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      kept += grid.digit(cell) != 0 && grid.digit(cell) == puzzle.givens().digit(cell) ? 1 : 0;
      firstRow.add(grid.digit(cell % grid.size()));
    }
    int givens = puzzle.givens().filledCount();
    boolean solutionLike =
        grid.filledCount() == grid.cellCount() && 3 * firstRow.size() > 2 * grid.size();
    return solutionLike || (grid.filledCount() > givens && 2 * kept > givens);
  }

  private Offer best(Origin origin, List<Offer> candidates, Puzzle puzzle) {
    boolean asked = choice.answer() != null;
    Offer best =
        candidates.stream()
            .filter(offer -> !asked || offer.proven)
            .findFirst()
            .orElse(candidates.get(0));
    List<Field> rivals = new ArrayList<>();
    for (Offer other : candidates) {
      boolean differs = other.proven && !Objects.equals(other.grid(), best.grid());
      if (differs && (asked || other.role() == best.role() || mayBeSwapped(best, other, puzzle))) {
        rivals.add(other.field);
      }
    }
    if (!rivals.isEmpty()) {
      rivals.add(0, best.field);
      throw inDoubt(origin, rivals);
    }
    return best;
  }

  /** Where the names say little, a right answer beside a wrong reference suggests the reverse. */
  private static boolean mayBeSwapped(Offer best, Offer other, Puzzle puzzle) {
    boolean weak =
        other.role() == Role.UNKNOWN
            || (other.role() != Role.REFERENCE && best.role().compareTo(Role.UNKNOWN) <= 0);
    return weak && solves(best, puzzle) && !solves(other, puzzle);
  }

  private static boolean solves(Offer offer, Puzzle puzzle) {
    Grid grid = offer.grid();
    return grid != null && Verifier.check(puzzle, grid).isEmpty();
  }

  /** A solution beside reasoning that ends in another full grid may be only the reference. */
  private static void refuseOtherConclusion(
      Origin origin, Offer answer, List<Field> fields, Function<Field, Answer> reader) {
    for (Field field : answer.role().compareTo(Role.SOLUTION) <= 0 ? fields : List.<Field>of()) {
      if (field.role() == Role.REASONING
          && !field.isInList()
          && reader.apply(field) instanceof Answer.Filled end
          && end.grid().filledCount() == end.grid().cellCount()
          && !end.grid().equals(answer.grid())) {
        throw inDoubt(origin, List.of(answer.field, field));
      }
    }
  }

  /**
   * Records may differ in what they call their one answer, but not once a reference stands beside
   * it.
   */
  private void settle(Origin origin, Offer answer, List<Offer> offers) {
    Role role = answer.role();
    boolean firm =
        role.compareTo(Role.UNKNOWN) >= 0 || offers.get(offers.size() - 1).role() != role;
    if (firm
        && lowestMarked != null
        && lowestMarked.compareTo(role) < 0
        && lowestMarked.compareTo(Role.OUTPUT) < 0) {
      throw new InputException(
          (origin
                  + ": "
                  + Field.list(List.of(answer.field))
                  + " holds an answer, but another field was marked in the records before; ")
              + "give --answer-field");
    }
    least = firm && role.compareTo(least) > 0 ? role : least;
    if (!sampling && (lowestMarked == null || role.compareTo(lowestMarked) < 0)) {
      lowestMarked = role;
    }
  }

  private void sample(List<Field> fields, List<Offer> offers) {
    fields.stream()
        .limit(Math.max(0, 30 - sampledNames.size()))
        .map(Field::path)
        .forEach(sampledNames::add);
    Field only = offers.size() == 1 ? offers.get(0).field : null;
    secondColumnOnly &=
        only != null
            && only.owner().keys().indexOf(only.path()) == 1
            && !(choice.answersElsewhere() && only.role().compareTo(Role.ANSWER) > 0);
  }

  private static InputException inDoubt(Origin origin, List<Field> fields) {
    return new InputException(
        origin
            + ": "
            + Field.list(fields)
            + " differ, and each could be the answer to mark; say which with --answer-field");
  }
}
