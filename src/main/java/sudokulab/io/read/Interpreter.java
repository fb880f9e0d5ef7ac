package sudokulab.io.read;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.VerdictWords;

/** The one step from what the readers found to puzzles, answers or errors. */
final class Interpreter {
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private @Nullable Rules lastRules;
  private StatedRules lastStated = StatedRules.NOTHING;

  Interpreter(ReadOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
  }

  /** Tells the user something, once for each input. */
  void note(Origin origin, String message) {
    if (noted.add(origin.source() + message)) {
      notes.accept(Printable.of(origin.toString()) + ": " + message);
    }
  }

  Entry entry(RawRecord record) {
    Origin origin = record.origin();
    try {
      if (record instanceof RawRecord.Digits line) {
        StatedRules stated = StatedRules.NOTHING.within(line.stated(), 9, options);
        Puzzle puzzle = new Puzzle(rules(stated, 9), line.givens());
        Answer answer = line.answer() == null ? null : answer(line);
        return new Entry.Good(
            origin, puzzle, Symbols.DIGITS, stated.base() == null, answer, "", false);
      }
      return record instanceof RawRecord.Damaged damaged
          ? new Entry.Bad(origin, damaged.problem())
          : entry((RawRecord.Written) record);
    } catch (Flaw flaw) {
      return new Entry.Bad(origin.at(flaw.line()), Printable.of(flaw.problem()));
    }
  }

  private Entry entry(RawRecord.Written record) {
    StatedRules own = JsonRules.of(record.fields());
    Cells givens = Roles.puzzle(record, options.size());
    Cells answer = options.answers() ? Roles.answer(record, options.size()) : null;
    Origin origin = record.origin().at(givens.line());
    DecodedGrid decoded = decode(origin, givens);
    int size = decoded.grid().size();
    StatedRules stated = own.within(record.stated(), size, options).and(decoded.candidates());
    if (!record.note().isEmpty()) {
      note(origin, record.note());
    }
    try {
      return new Entry.Good(
          origin,
          new Puzzle(rules(stated, size), decoded.grid()),
          decoded.symbols(),
          stated.base() == null && options.box() == null,
          answer == null ? null : answer(origin, answer),
          record.note(),
          stated.prose());
    } catch (IllegalArgumentException e) {
      throw new Flaw(givens.line(), e.getMessage() + givens.lostZeros());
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
  Answer answer(RawRecord record) {
    Origin origin = record.origin();
    if (record instanceof RawRecord.Digits line) {
      return new Answer.Filled(
          origin, line.answer() == null ? line.givens() : line.answer(), Symbols.DIGITS);
    }
    if (record instanceof RawRecord.Damaged damaged) {
      return new Answer.Unreadable(origin, damaged.problem());
    }
    try {
      RawRecord.Written written = (RawRecord.Written) record;
      Cells answer = Roles.answer(written, options.size());
      return answer(origin, answer == null ? Roles.puzzle(written, options.size()) : answer);
    } catch (Flaw flaw) {
      return new Answer.Unreadable(origin.at(flaw.line()), Printable.of(flaw.problem()));
    }
  }

  private Answer answer(Origin record, Cells cells) {
    Origin origin = record.at(cells.line());
    String verdict = cells.texts().size() < 16 ? VerdictWords.in(cells.joined()) : "";
    if (!verdict.isEmpty() || cells.joined().isEmpty()) {
      return new Answer.Absent(origin, verdict);
    }
    try {
      DecodedGrid decoded = decode(origin, cells);
      return new Answer.Filled(origin, decoded.grid(), decoded.symbols());
    } catch (Flaw flaw) {
      return new Answer.Unreadable(origin.at(flaw.line()), flaw.problem());
    }
  }

  private DecodedGrid decode(Origin origin, Cells cells) {
    return DecodedGrid.of(cells, options, message -> note(origin, message));
  }
}
