package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.FieldChoice;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.raw.VerdictWords;
import sudokulab.io.read.role.Answer;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.FieldCells;
import sudokulab.io.read.role.Fields;
import sudokulab.io.read.role.Role;
import sudokulab.io.read.role.Roles;
import sudokulab.io.read.role.Submission;

/** Reads the answers and references of one input's records. */
final class AnswerReader {
  private final ReadOptions options;
  private final FieldChoice choice;
  private final BiFunction<Origin, Cells, DecodedGrid> decoder;
  final Roles roles;

  AnswerReader(ReadOptions options, BiFunction<Origin, Cells, DecodedGrid> decoder) {
    this.options = options;
    this.choice = options.fields();
    this.decoder = decoder;
    this.roles = new Roles(choice);
  }

  /** Returns a line's second grid as its answer, or else as its reference. */
  Submission unnamed(@Nullable Answer second) {
    return choice.answersElsewhere()
        ? new Submission(null, second, null, Map.of())
        : Submission.of(second);
  }

  /** Returns what a record offers for a puzzle, which stands in the given field if it has names. */
  Submission read(RawRecord.Written record, @Nullable Field own, Cells givens, Puzzle puzzle) {
    Origin origin = record.origin();
    if (!record.grids().isEmpty()) {
      if (choice.answer() != null) {
        throw new InputException(origin + ": --answer-field needs named fields, as under a header");
      }
      return unnamed(record.grids().size() > 1 ? read(origin, record.grids().get(1)) : null);
    }
    List<Field> fields = beside(own, record.fields());
    Submission found = roles.of(origin, own, fields, puzzle, field -> read(origin, field, givens));
    String word = verdict(record.fields(), found);
    return word.isEmpty() || choice.answersElsewhere()
        ? found
        : found.withAnswerOf(Submission.of(new Answer.Absent(origin, word)));
  }

  private static List<Field> beside(@Nullable Field puzzle, Value record) {
    List<Field> fields = new ArrayList<>(Fields.of(record));
    fields.removeIf(field -> puzzle != null && field.path().equals(puzzle.path()));
    // Beside the puzzle, a bare grid under a name such as "user_input" may be anything.
    fields.replaceAll(
        field ->
            field.role() == Role.PUZZLE && !Prose.hasWords(field.value().text())
                ? new Field(field.path(), Role.UNKNOWN, field.value(), field.owner())
                : field);
    // In the results of check, the answer is the first solution if no other was marked.
    Value mark = record.field("mark");
    if (mark != null) {
      boolean unmarked = mark.text().equals("unchecked");
      fields.removeIf(
          field ->
              field.path().equals("secondSolution")
                  || (unmarked && field.path().equals("answer") && field.value().isEmpty()));
    }
    return fields;
  }

  /** The output of {@code solve} has a verdict where it has no solution. */
  private static String verdict(Value fields, Submission found) {
    Value verdict = fields.field("verdict");
    boolean lacksSolution =
        found.answer() instanceof Answer.Absent absent
            ? absent.verdict().isEmpty()
                && Role.of(found.fields().getOrDefault("answer", "")) == Role.SOLUTION
            : found.answer() == null && !fields.isRow();
    return verdict != null && lacksSolution ? VerdictWords.in(verdict.text()) : "";
  }

  private Answer read(Origin record, Field field, Cells givens) {
    Grid plain = DecodedGrid.plain(field.value().text(), options);
    if (plain != null) {
      return new Answer.Filled(record.at(field.value().line()), plain, Symbols.DIGITS);
    }
    try {
      return read(record, FieldCells.answer(field, givens));
    } catch (Flaw flaw) {
      return unreadable(record, flaw);
    }
  }

  Answer read(Origin record, Cells cells) {
    Origin origin = record.at(cells.line());
    if (cells.texts().size() < 16) {
      String verdict = VerdictWords.in(cells.joined());
      if (!verdict.isEmpty() || cells.joined().isEmpty()) {
        return new Answer.Absent(origin, verdict);
      }
    }
    try {
      DecodedGrid decoded = decoder.apply(origin, cells);
      return new Answer.Filled(origin, decoded.grid(), decoded.symbols());
    } catch (Flaw flaw) {
      return unreadable(origin, flaw);
    }
  }

  static Answer unreadable(Origin record, Flaw flaw) {
    return new Answer.Unreadable(record.at(flaw.line()), Printable.of(flaw.problem()));
  }
}
