package sudokulab.io.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;

/**
 * Chooses which field of one input's records is the answer, and which is the reference. It learns
 * from the first records, so that where a model gave nothing, the reference never stands in. A
 * doubt is an {@link InputException}, since it concerns the whole input.
 */
final class AnswerChoice {
  private static final int MOST_NAMES = 1000;
  static final String ADVICE = "; say which to mark with --answer-field";

  /** A field that holds an answer, or should. It is proven once its name has held a grid. */
  private record Offer(Field field, Answer answer, boolean proven) {
    Role role() {
      return field.role();
    }

    boolean mayBeReference() {
      return proven && role().isSolution() && !field.isInList();
    }
  }

  private final RecordQueue records;
  private final FieldChoice asked;
  private final Set<String> meant = new HashSet<>();
  private final Set<String> proven = new HashSet<>();

  /** The first records' fields by name, each with the value that is most like a failed reply. */
  private final Map<String, Field> sampled = new LinkedHashMap<>();

  /** No field of a lower role is an answer in this input. */
  private Role least;

  /** The last bare grid that was marked in the first records, which may be only a reference. */
  private @Nullable Offer marked;

  private boolean sampling = true;

  AnswerChoice(RecordQueue records) {
    this.records = records;
    this.asked = records.options.choice();
    this.least = asked.answer() == null ? Role.REFERENCE : Role.PREDICTION;
  }

  /** Ends the look at the first records, and refuses a name that none of them has. */
  void endSample() {
    sampling = false;
    List<Field> fields = List.copyOf(sampled.values());
    for (String name : new String[] {asked.answer(), asked.reference()}) {
      if (name != null && !fields.isEmpty() && Field.named(fields, name).isEmpty()) {
        String known = String.join(", ", sampled.keySet().stream().limit(30).toList());
        String problem = ": no field is named '" + name + "'; it has " + known;
        throw new InputException(Printable.of(records.at(1).source() + problem));
      }
    }
    if (marked != null && marked.role().isAtLeast(least) && asked.answer() == null) {
      FailedReplies.report(
          records, marked.field, fields.stream().filter(f -> !proven.contains(f.path())));
    }
  }

  /** Returns a line's second grid as its answer, or else as its reference. */
  Submission unnamed(Origin origin, @Nullable Answer second) {
    if (asked.answer() != null) {
      throw new InputException(origin + ": --answer-field needs named fields, as under a header");
    }
    return asked.answersElsewhere()
        ? new Submission(null, second, null, Map.of())
        : Submission.of(orAbsent(origin, second));
  }

  private @Nullable Answer orAbsent(Origin origin, @Nullable Answer answer) {
    return answer == null && least != Role.REFERENCE ? new Answer.Absent(origin, "") : answer;
  }

  /** Returns what a record offers for its puzzle, which stands in the field {@code own}. */
  Submission of(
      Origin origin,
      String own,
      List<Field> fields,
      Puzzle puzzle,
      Function<Field, Answer> reader) {
    List<Offer> offers = offers(withAskedRoles(fields), puzzle, reader);
    Offer answer = offers.stream().limit(1).filter(this::mayBeMarked).findFirst().orElse(null);
    Predicate<Offer> lower = offer -> answer == null || offer.role() != answer.role();
    Offer reference =
        offers.stream().filter(lower.and(Offer::mayBeReference)).reduce((a, b) -> b).orElse(null);
    Map<String, String> used = new HashMap<>(own.isEmpty() ? Map.of() : Map.of("puzzle", own));
    if (answer != null) {
      used.put("answer", answer.field.path());
      learn(origin, answer, offers.get(offers.size() - 1).role());
      offers.addAll(conclusions(fields, answer.role(), reader));
      offers.stream()
          .filter(o -> o.proven && !o.equals(reference))
          .forEach(o -> account(origin, o, answer, puzzle));
    }
    if (reference != null) {
      used.put("reference", reference.field.path());
    }
    if (sampling && sampled.size() < MOST_NAMES) {
      fields.forEach(field -> sampled.merge(field.path(), field, FailedReplies::likelier));
    }
    String group =
        Field.named(fields, asked.group()).stream().map(Field::text).findFirst().orElse(null);
    Answer taken = orAbsent(origin, answer == null ? null : answer.answer);
    return new Submission(taken, reference == null ? null : reference.answer, group, used);
  }

  private boolean mayBeMarked(Offer offer) {
    boolean reference = offer.role() == Role.REFERENCE && asked.reference() != null;
    return offer.role().isAtLeast(least) && !reference && !asked.answersElsewhere();
  }

  /** A field that the user names takes the place of those whose names only sound like it. */
  private List<Field> withAskedRoles(List<Field> fields) {
    List<Field> rest = new ArrayList<>(fields);
    rest.removeIf(
        f ->
            f.role() == Role.REFERENCE
                ? asked.reference() != null
                : asked.answer() != null && !f.role().isSolution());
    for (Role role : List.of(Role.REFERENCE, Role.PREDICTION)) {
      for (Field field :
          Field.named(fields, role == Role.REFERENCE ? asked.reference() : asked.answer())) {
        rest.remove(field);
        rest.add(field.as(role));
        meant.add(field.path());
      }
    }
    return rest;
  }

  /** Returns the fields that hold or should hold an answer, the likeliest to be marked first. */
  private List<Offer> offers(List<Field> fields, Puzzle puzzle, Function<Field, Answer> reader) {
    List<Offer> offers = new ArrayList<>();
    for (Field field : fields) {
      boolean due =
          meant.contains(field.path()) || proven.contains(field.path()) || field.isPlaceOfAnswer();
      boolean roomy = field.text().length() >= 16 || field.value().isArray();
      Answer answer =
          due || (roomy && field.role().isAtLeast(Role.REFERENCE)) ? reader.apply(field) : null;
      if (answer != null && (due || answers(answer, field.role(), puzzle.givens()))) {
        proven.addAll(
            answer.grid() != null && proven.size() < MOST_NAMES ? Set.of(field.path()) : Set.of());
        offers.add(new Offer(field, answer, proven.contains(field.path())));
      }
    }
    offers.sort(Comparator.comparing(Offer::role).thenComparing(Offer::proven).reversed());
    return offers;
  }

  /** Beside a solution, reasoning that ends in a full grid may be the model's only answer. */
  private static List<Offer> conclusions(
      List<Field> fields, Role marked, Function<Field, Answer> reader) {
    return fields.stream()
        .filter(field -> field.role() == Role.DRAFT && marked.isSolution() && !field.isInList())
        .filter(draft -> marked != Role.ANSWER || FieldName.namesModel(draft.path()))
        .map(draft -> new Offer(draft.as(marked), reader.apply(draft), true))
        .filter(end -> end.answer instanceof Answer.Filled all && Cells.of(0, all.grid()).isFull())
        .toList();
  }

  /** Under a name that says nothing, a grid may as well be a mask or the puzzle again. */
  private static boolean answers(Answer answer, Role role, Grid givens) {
    Grid grid = answer.grid();
    Cells cells = grid == null ? Cells.on(0, List.of()) : Cells.of(0, grid);
    boolean filled = cells.isFull() || Cells.of(0, givens).isFilledInBy(cells);
    return cells.side() == givens.size() && !cells.isMask() && (role != Role.UNKNOWN || filled);
  }

  /** Any other grid must repeat the answer or the puzzle, be the reference, or be right. */
  private void account(Origin origin, Offer other, Offer answer, Puzzle puzzle) {
    Grid grid = other.answer.grid();
    if (Objects.equals(grid, answer.answer.grid())) {
      return;
    }
    if (other.role() == answer.role() && (answer.field.isInList() || !other.field.isInList())) {
      String both = answer.field + " and " + other.field;
      throw new InputException(
          origin + ": " + both + " differ, and each could be the answer" + ADVICE);
    }
    // Prose under a name that says nothing may be a prompt, with the solution of an example.
    boolean related = grid != null && Cells.of(0, puzzle.givens()).isFilledInBy(Cells.of(0, grid));
    boolean bare =
        GridValues.grids(other.field.value()).size() == 1
            && !ReplyProse.hasWords(other.field.text());
    if ((related || (bare && !puzzle.givens().equals(grid)))
        && !other.answer.solves(puzzle)
        && !sampling) {
      records.skipAnswer(
          origin, other.field + " holds a wrong answer that was not marked" + ADVICE);
    }
  }

  /** Records may differ in what they call their one answer, but not beside a reference. */
  private void learn(Origin origin, Offer answer, Role lowest) {
    if (!least.isAtLeast(answer.role())
        && (!answer.role().isSolution() || lowest != answer.role())) {
      if (!sampling && marked != null && !marked.role().isAtLeast(Role.OUTPUT)) {
        String problem =
            " holds an answer, but the earlier records have their answer in another field";
        throw new InputException(origin + ": " + answer.field + problem + ADVICE);
      }
      least = answer.role();
    }
    marked = answer.answer.grid() == null ? marked : answer;
  }
}
