package sudokulab.io.answers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.DecodedGrid;
import sudokulab.io.read.Entry;
import sudokulab.io.read.link.PuzzleLinks;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.Fields;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.role.PuzzleField;
import sudokulab.io.read.scan.LongWords;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.Words;

/** Reads the answers and references in the records of one input. */
final class AnswerReader {
  static final String RETRIED =
      "the puzzle is answered more than once, and only the last answer was marked";

  private final RecordQueue records;
  private final ReadOptions options;
  private final AnswerChoice choice;

  AnswerReader(RecordQueue records, AnswerChoice choice) {
    this.records = records;
    this.options = records.options;
    this.choice = choice;
  }

  /** Returns what a record offers for a puzzle. In a file of answers, a lone grid is the answer. */
  Submission read(RawRecord record, Entry.Good entry) {
    Origin origin = record.origin();
    if (record instanceof RawRecord.Digits line) {
      Grid grid = line.answer() == null && records.answersOnly ? line.givens() : line.answer();
      return choice.unnamed(
          origin, grid == null ? null : new Answer.Filled(origin, grid, Symbols.DIGITS));
    } else if (record instanceof RawRecord.Damaged damaged) {
      return Submission.of(new Answer.Unreadable(origin, damaged.problem()));
    }
    RawRecord.Written written = (RawRecord.Written) record;
    try {
      Cells bare = written.grids().isEmpty() ? null : onLine(written);
      return bare != null || (written.fields().isEmpty() && !records.answersOnly)
          ? choice.unnamed(origin, bare == null ? null : decode(origin, bare))
          : inFields(origin, written.fields(), entry);
    } catch (Flaw flaw) {
      return Submission.of(unreadable(origin, flaw));
    }
  }

  /**
   * After a puzzle on its line stands its answer: a grid, a verdict, a failed reply or a remnant.
   */
  private @Nullable Cells onLine(RawRecord.Written record) {
    long line = record.origin().line();
    Stream<String> own = record.remarks().stream().map(Value::text).filter(t -> t.contains("\n"));
    String after = own.findFirst().orElse("\n").split("\n", 2)[1].split("#| //", 2)[0];
    String remark = after.replaceFirst("^[\\s\",;|:]+", "");
    boolean reply = after.matches("(?s)\"?[,;\\t|].*") && ReplyProse.soundsLikeReply(remark);
    if (record.grids().size() > 1) {
      if (reply
          && after.matches("(?s).*[,;\\t|]\"? ?\n.*")
          && !options.choice().answersElsewhere()) {
        throw new Flaw(
            line, "cannot tell the solution from the reply; add a header that names the columns");
      }
      return record.grids().get(1);
    }
    String word = remark.split("[\\s\",;|]", 2)[0];
    // Beside a puzzle, "impossible" is as likely to be its difficulty.
    boolean verdict =
        !ReplyProse.verdictIn(remark).isEmpty() && !word.equalsIgnoreCase("impossible");
    if (word.matches("[1-9]{18,}") || LongWords.isRoundedNumber(word)) {
      return GridValues.cells(Value.scalar(line, word));
    }
    Cells lone = records.answersOnly ? record.grids().get(0) : null;
    return verdict || reply ? Cells.on(line, List.of(remark)) : lone;
  }

  private Submission inFields(Origin origin, Value record, Entry.Good entry) {
    Cells givens = Cells.of(0, entry.puzzle().givens(), entry.symbols());
    String own = records.answersOnly ? "" : entry.field();
    List<Field> fields = Fields.of(record);
    Optional<Field> puzzleField = fields.stream().filter(f -> f.path().equals(own)).findFirst();
    fields.stream()
        .filter(f -> f.path().endsWith(Fields.EARLIER))
        .forEach(f -> checkExamples(origin, f, entry, givens));
    // In the results of check, the mark says whether there was an answer.
    String unused =
        record.text("mark").equals("unchecked") ? "secondSolution|answer" : "secondSolution";
    fields.removeIf(
        f -> f.path().equals(own) || (record.field("mark") != null && f.path().matches(unused)));
    // Beside the puzzle, a bare grid under a name such as "user_input" may be anything.
    fields.replaceAll(
        f -> f.role() == Role.PUZZLE && !ReplyProse.hasWords(f.text()) ? f.as(Role.UNKNOWN) : f);
    Submission found = choice.of(origin, own, fields, entry.puzzle(), f -> read(origin, f, givens));
    reportUnmarked(origin, fields, found, entry.puzzle(), givens);
    // The output of solve has a verdict where it has no solution.
    String verdict =
        options.choice().answersElsewhere() ? "" : ReplyProse.verdictIn(record.text("verdict"));
    boolean solution =
        FieldName.of(found.fields().getOrDefault("answer", "")).role() == Role.SOLUTION;
    boolean lacking =
        found.answer() == null
            ? !record.isRow()
            : solution && found.answer() instanceof Answer.Absent;
    if (lacking && !verdict.isEmpty()) {
      return found.withAnswerOf(Submission.of(new Answer.Absent(origin, verdict)));
    } else if (found.answer() == null && records.answersOnly) {
      Cells only = PuzzleField.of(record, Fields.of(record), options).cells();
      return found.withAnswerOf(Submission.of(decode(origin, only)));
    }
    // With no other answer, the solution that a setter saved in a link is marked.
    return puzzleField
        .filter(f -> found.answer() == null)
        .map(f -> PuzzleLinks.inField(f.value(), options))
        .flatMap(link -> link.grids().stream().skip(1).findFirst())
        .map(grid -> found.withAnswerOf(Submission.of(decode(origin, grid))))
        .orElse(found);
  }

  private void reportUnmarked(
      Origin origin, List<Field> fields, Submission found, Puzzle puzzle, Cells givens) {
    for (Field field : fields) {
      boolean unused = isFailedAnswer(field, givens) && !found.fields().containsValue(field.path());
      if (unused && found.answer() != null && found.answer().solves(puzzle)) {
        records.skipAnswer(origin, field + " holds a wrong answer that was not marked");
      } else if (field.role() == Role.PREDICTION
          && field.text().contains(Fields.NEXT_TURN)
          && hasSeveralGrids(field.value())) {
        records.note(origin, RETRIED);
      }
    }
  }

  static boolean hasSeveralGrids(Value replies) {
    return GridValues.grids(replies).stream()
            .filter(Cells::isFull)
            .map(Cells::joined)
            .distinct()
            .count()
        > 1;
  }

  /** Beside a right answer, "no solution" is a wrong one, and so is a grid with a cell too few. */
  private static boolean isFailedAnswer(Field field, Cells givens) {
    int miss = Math.abs(field.text().length() - givens.texts().size());
    boolean damaged = givens.side() > 4 && miss > 0 && miss < 4 && field.text().matches("[1-9]+");
    return field.role().isAtLeast(Role.ANSWER)
        && !field.has(Words.REMARK)
        && (damaged || Words.joined(field.text()).startsWith("no solution"));
  }

  /**
   * An earlier turn of a chat is an example only if it is solved rightly, or is the same puzzle.
   */
  private void checkExamples(Origin origin, Field earlier, Entry.Good entry, Cells givens) {
    List<Value> turns = earlier.value().values();
    for (int i = 0; i < turns.size() && !options.choice().answersElsewhere(); i += 2) {
      Cells cells = GridValues.puzzles(turns.get(i)).get(0);
      Grid example = cells.side() == givens.side() ? DecodedGrid.orNull(cells, options) : null;
      Answer answer =
          read(origin, new Field("", Role.PREDICTION, turns.get(i + 1), earlier.owner()), cells);
      boolean wrong =
          example != null && !answer.solves(new Puzzle(entry.puzzle().rules(), example));
      if (wrong && !turns.get(i + 1).isEmpty() && !cells.isKeptBy(givens)) {
        records.skipAnswer(
            origin,
            "the earlier turns of the chat hold a wrong answer, which was"
                + " not marked; save each exchange as a record of its own");
      } else if (wrong && !turns.get(i + 1).isEmpty()) {
        records.note(origin, RETRIED);
      }
    }
  }

  private Answer read(Origin record, Field field, Cells givens) {
    // This is how programs write that a model gave nothing. The verdict "none" has no capital.
    boolean nothing =
        field.role().isAtLeast(Role.UNKNOWN)
            && field.text().matches("None|(?i:null|nan|n/?a|<na>)|\\s+");
    try {
      return field.value().isEmpty() || nothing
          ? new Answer.Absent(record.at(field.value().line()), "")
          : decode(record, Replies.answer(field.value(), givens));
    } catch (Flaw flaw) {
      return unreadable(record, flaw);
    }
  }

  private Answer decode(Origin record, Cells cells) {
    Origin origin = record.at(cells.line());
    if (cells.texts().size() < 16 && !ReplyProse.verdictIn(cells.joined()).isEmpty()) {
      return new Answer.Absent(origin, ReplyProse.verdictIn(cells.joined()));
    }
    DecodedGrid decoded = DecodedGrid.of(cells, options, note -> records.note(origin, note));
    return new Answer.Filled(origin, decoded.grid(), decoded.symbols());
  }

  private static Answer unreadable(Origin record, Flaw flaw) {
    return new Answer.Unreadable(record.at(flaw.line), Printable.of(flaw.problem()));
  }
}
