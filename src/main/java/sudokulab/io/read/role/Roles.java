package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Origin;
import sudokulab.io.read.raw.FieldChoice;
import sudokulab.io.read.raw.Value;

/**
 * Tells which field of one input's records is the answer, and which the reference. It learns from
 * record to record, so that where a model gave nothing, the reference never stands in. A doubt is
 * an {@link InputException}, since it concerns the whole input.
 */
public final class Roles {
  private final FieldChoice choice;
  private final Offers offers = new Offers();
  private final FirstRecords first;
  private final GridlessFields gridless = new GridlessFields();

  /** No field of a lower role is an answer in this input. */
  private Role least = Role.REFERENCE;

  private @Nullable Role lowestMarked;
  private boolean sampling = true;
  private Map<String, String> used = Map.of();

  public Roles(FieldChoice choice) {
    this.choice = choice;
    this.first = new FirstRecords(choice);
  }

  /**
   * Ends the look at the first records, and returns whether their second column was all that
   * counted.
   */
  public boolean endSample(String source, Consumer<String> notes) {
    sampling = false;
    first.refuseUnknownNames(source);
    gridless.judge(source, least, offers::isProven, notes);
    return first.needOnlySecondColumn();
  }

  /**
   * Returns whether more records can tell nothing new: the only column beside the puzzle has held a
   * grid.
   */
  public boolean knowsAll(Value record) {
    return record.isRow() && record.keys().size() == 2 && offers.isProven(record.keys().get(1));
  }

  /** Returns whether any of the first records had named fields. */
  public boolean sawNames() {
    return first.haveNames();
  }

  /** Returns what a record offers for its puzzle, which is not among these fields. */
  public Submission of(
      Origin origin,
      @Nullable Field own,
      List<Field> fields,
      Puzzle puzzle,
      Function<Field, Answer> reader) {
    boolean asked = choice.answer() != null;
    List<Field> answers = Field.named(fields, choice.answer());
    List<Field> references = Field.named(fields, choice.reference());
    List<Offer> all =
        offers.in(
            fields, puzzle, reader, field -> answers.contains(field) || references.contains(field));
    List<Offer> candidates = new ArrayList<>(all.size());
    for (Offer offer : all) {
      boolean fits = asked ? answers.contains(offer.field()) : offer.role().compareTo(least) >= 0;
      if (fits && !choice.answersElsewhere() && !references.contains(offer.field())) {
        candidates.add(offer);
      }
    }
    Offer answer = candidates.isEmpty() ? null : Rivals.best(origin, candidates, puzzle, asked);
    Offer reference = reference(all, references, answer);
    if (answer != null && !asked) {
      settle(origin, answer, all);
      Rivals.refuseOtherConclusion(origin, answer, fields, reader);
      if (sampling) {
        gridless.add(fields, answer, reference != null);
      }
    }
    if (sampling) {
      first.add(fields, all);
    }
    return submission(origin, own, answer, reference, Field.named(fields, choice.group()));
  }

  /** Returns the field that the user named, or else the one whose name is surest. */
  private @Nullable Offer reference(List<Offer> all, List<Field> asked, @Nullable Offer answer) {
    Offer reference = null;
    for (Offer offer : all) {
      boolean lower =
          offer.proven()
              && offer.role().compareTo(Role.ANSWER) <= 0
              && (answer == null || offer.role().compareTo(answer.role()) < 0);
      reference =
          (choice.reference() == null ? lower : asked.contains(offer.field())) ? offer : reference;
    }
    return reference;
  }

  private Submission submission(
      Origin origin,
      @Nullable Field own,
      @Nullable Offer answer,
      @Nullable Offer reference,
      List<Field> group) {
    use("puzzle", own);
    use("answer", answer == null ? null : answer.field());
    use("reference", reference == null ? null : reference.field());
    boolean expected = least != Role.REFERENCE || choice.answer() != null;
    return new Submission(
        answer != null ? answer.answer() : expected ? new Answer.Absent(origin, "") : null,
        reference == null ? null : reference.answer(),
        group.isEmpty() ? null : group.get(0).value().text(),
        used);
  }

  /** Records share one map of names for as long as it holds, so a change makes a new one. */
  private void use(String role, @Nullable Field field) {
    String path = field == null ? null : field.path();
    if (!Objects.equals(used.get(role), path)) {
      used = new HashMap<>(used);
      used.compute(role, (key, old) -> path);
    }
  }

  /**
   * Records may differ in what they call their one answer, but not once a reference stands beside
   * it.
   */
  private void settle(Origin origin, Offer answer, List<Offer> all) {
    Role role = answer.role();
    boolean firm = role.compareTo(Role.UNKNOWN) >= 0 || all.get(all.size() - 1).role() != role;
    if (firm
        && lowestMarked != null
        && lowestMarked.compareTo(role) < 0
        && lowestMarked.compareTo(Role.OUTPUT) < 0) {
      throw new InputException(
          "%s: %s holds an answer, but another field was marked in the records before; give --answer-field"
              .formatted(origin, Field.list(List.of(answer.field()))));
    }
    least = firm && role.compareTo(least) > 0 ? role : least;
    if (!sampling && (lowestMarked == null || role.compareTo(lowestMarked) < 0)) {
      lowestMarked = role;
    }
  }
}
