package sudokulab.io.read;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.link.PuzzleLinks;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.RuleProse;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.UnreadFields;
import sudokulab.io.read.raw.UnreadRules;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.role.Answer;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.FieldCells;
import sudokulab.io.read.role.Fields;
import sudokulab.io.read.role.PuzzleField;
import sudokulab.io.read.role.Role;
import sudokulab.io.read.role.Submission;

/** The one step from what the readers found to puzzles, answers or errors. */
final class Interpreter {
  private static final List<String> TITLES = List.of("title", "name");

  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private @Nullable AnswerReader answers;
  private @Nullable Rules lastRules;
  private StatedRules lastStated = StatedRules.NOTHING;

  Interpreter(ReadOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
  }

  /** Setting it up takes a tenth of a short run, and most commands read no answers. */
  AnswerReader answers() {
    if (answers == null) {
      answers = new AnswerReader(options, this::decode);
    }
    return answers;
  }

  /** Tells the user something, once for each input. */
  void note(Origin origin, String message) {
    if (noted.add(origin.source() + message)) {
      notes.accept(Printable.of(origin.toString()) + ": " + message);
    }
  }

  private static String title(Value fields) {
    Value title = fields.field(TITLES);
    return title != null && title.isScalar() ? title.text() : "";
  }

  Entry entry(RawRecord record) {
    Origin origin = record.origin();
    try {
      if (record instanceof RawRecord.Digits line) {
        StatedRules stated = StatedRules.NOTHING.within(line.stated(), 9, options);
        Puzzle puzzle = new Puzzle(rules(stated, 9), line.givens());
        Submission answer =
            line.answer() == null ? Submission.NONE : answers().unnamed(filled(line));
        return new Entry.Good(
            origin, puzzle, Symbols.DIGITS, stated.base() == null, answer, "", false, "");
      }
      return record instanceof RawRecord.Damaged damaged
          ? new Entry.Bad(origin, damaged.problem())
          : entry((RawRecord.Written) record);
    } catch (Flaw flaw) {
      return new Entry.Bad(origin.at(flaw.line()), Printable.of(flaw.problem()));
    }
  }

  private Entry entry(RawRecord.Written record) {
    PuzzleField field = record.grids().isEmpty() ? PuzzleField.of(record.fields(), options) : null;
    StatedRules own =
        field == null ? JsonRules.of(record.fields()) : rulesBeside(field.field(), record.fields());
    RawRecord.Written linked =
        field == null ? null : PuzzleLinks.inField(field.field().value(), options);
    RawRecord.Written holder = linked == null ? record : linked;
    Cells givens = (field == null || linked != null) ? holder.grids().get(0) : field.cells();
    Origin origin = record.origin().at(givens.line());
    DecodedGrid decoded = decode(origin, givens);

    int size = decoded.grid().size();
    StatedRules stated = own.within(holder.stated(), size, options).and(decoded.candidates());
    if (!record.note().isEmpty()) {
      note(origin, record.note());
    }
    try {
      Puzzle puzzle = new Puzzle(rules(stated, size), decoded.grid());
      if (field != null && !holdsOnlyGrids(record.fields(), field.field())) {
        refuseUnread(field.field(), record.fields(), givens, puzzle.rules());
      }
      return new Entry.Good(
          origin,
          puzzle,
          decoded.symbols(),
          stated.base() == null && options.box() == null,
          options.answers()
              ? answers().read(record, field == null ? null : field.field(), givens, puzzle)
              : Submission.NONE,
          record.note(),
          stated.prose(),
          title(record.fields()));
    } catch (IllegalArgumentException e) {
      throw new Flaw(givens.line(), e.getMessage() + givens.lostZeros());
    }
  }

  /** Returns whether a record is just a plain puzzle and answers, with no place for a rule. */
  private static boolean holdsOnlyGrids(Value record, Field puzzle) {
    for (String name : record.keys()) {
      if (!name.equals(puzzle.path()) && !Role.of(name).isAnswer()) {
        return false;
      }
    }
    return record.isRow()
        && puzzle.role() == Role.PUZZLE
        && FieldCells.isLine(puzzle.value().text());
  }

  /**
   * Reads the rules beside a puzzle, and refuses any further out. Answers and drafts state none.
   */
  @SuppressWarnings("ReferenceEquality")
  private static StatedRules rulesBeside(Field puzzle, Value record) {
    if (holdsOnlyGrids(record, puzzle)) {
      return StatedRules.NOTHING;
    }
    Predicate<Field> noRule = Interpreter::statesNoRule;
    if (puzzle.owner() != record) {
      UnreadRules.refuse(
          Fields.without(record, noRule.or(field -> field.value() == puzzle.owner())), List.of(""));
    }
    return JsonRules.of(Fields.without(puzzle.owner(), noRule));
  }

  private static boolean statesNoRule(Field field) {
    return field.role().isAnswer()
        || field.role() == Role.REASONING
        || Fields.isChat(field.value());
  }

  /** Refuses what other fields hold, or a prompt says, beyond the puzzle as it was read. */
  @SuppressWarnings("ReferenceEquality")
  private void refuseUnread(Field puzzle, Value record, Cells givens, Rules rules) {
    Predicate<Field> read =
        field ->
            statesNoRule(field)
                || field.value() == puzzle.value()
                || field.value() == puzzle.owner();
    UnreadFields.refuse(Fields.without(record, read), givens, rules, options);
    if (puzzle.owner() != record) {
      UnreadFields.refuse(Fields.without(puzzle.owner(), read), givens, rules, options);
    }
    boolean prompt = puzzle.value().text().indexOf(' ') >= 0 || puzzle.path().contains(".");
    for (Field field : prompt ? Fields.of(record) : List.<Field>of()) {
      boolean asks = field.path().endsWith(".context") || field.path().equals(puzzle.path());
      String variant =
          asks ? RuleProse.variantIn(RuleProse.without(rules, field.value().text())) : "";
      if (!variant.isEmpty() && !RuleProse.isSettled(variant, options)) {
        throw RuleProse.refusal(field.value().line(), "the prompt", variant);
      }
    }
  }

  /** Rules are slow to build, and nearly always those of the record before. */
  @SuppressWarnings("ReferenceEquality")
  private Rules rules(StatedRules stated, int size) {
    Rules rules = lastRules;
    if (rules == null
        || rules.size() != size
        || (stated != lastStated && !stated.equals(lastStated))) {
      rules = stated.rules(size, options);
      lastRules = rules;
      lastStated = stated;
    }
    return rules;
  }

  /** Returns a record's answer, or its one grid: in a file of answers that is no puzzle. */
  Submission answer(RawRecord record, Entry.@Nullable Good entry) {
    Origin origin = record.origin();
    if (record instanceof RawRecord.Digits line) {
      return Submission.of(filled(line));
    }
    if (record instanceof RawRecord.Damaged damaged) {
      return Submission.of(new Answer.Unreadable(origin, damaged.problem()));
    }
    RawRecord.Written written = (RawRecord.Written) record;
    int size = options.size() == 0 ? 9 : options.size();
    Puzzle puzzle =
        entry == null ? new Puzzle(Rules.classic(size), Grid.empty(size)) : entry.puzzle();
    Symbols symbols = entry == null ? Symbols.standard(size) : entry.symbols();
    Cells givens =
        Cells.on(0, Arrays.stream(puzzle.givens().digits()).mapToObj(symbols::symbol).toList());
    Submission found = answers().read(written, null, givens, puzzle);
    if (found.answer() != null) {
      return found;
    }
    try {
      Cells only =
          written.grids().isEmpty()
              ? PuzzleField.of(written.fields(), options).cells()
              : written.grids().get(0);
      return found.withAnswerOf(Submission.of(answers().read(origin, only)));
    } catch (Flaw flaw) {
      return Submission.of(AnswerReader.unreadable(origin, flaw));
    }
  }

  private static Answer filled(RawRecord.Digits line) {
    return new Answer.Filled(
        line.origin(), line.answer() == null ? line.givens() : line.answer(), Symbols.DIGITS);
  }

  private DecodedGrid decode(Origin origin, Cells cells) {
    return DecodedGrid.of(cells, options, message -> note(origin, message));
  }
}
