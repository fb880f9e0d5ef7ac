package sudokulab.io.read;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.link.PuzzleLinks;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.BoxShape;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.Fields;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.role.Leftovers;
import sudokulab.io.read.role.PuzzleField;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Words;

/** The one step from what a reader found in an input to puzzles or errors. */
public final class Interpreter {
  private final RecordQueue records;
  private final ReadOptions options;
  private @Nullable Rules lastRules;
  private StatedRules lastStated = StatedRules.NOTHING;

  public Interpreter(RecordQueue records) {
    this.records = records;
    this.options = records.options;
  }

  public Entry entry(RawRecord record) {
    Origin origin = record.origin();
    try {
      if (record instanceof RawRecord.Digits line) {
        StatedRules stated = StatedRules.NOTHING.within(line.stated(), 9, options);
        Puzzle puzzle = new Puzzle(rules(stated, 9), line.givens());
        return new Entry.Good(origin, puzzle, Symbols.DIGITS, stated.base() == null);
      }
      if (record instanceof RawRecord.Damaged damaged) {
        throw new Flaw(origin.line(), damaged.problem());
      }
      return entry((RawRecord.Written) record);
    } catch (Flaw flaw) {
      String problem = records.cause.isEmpty() ? Printable.of(flaw.problem()) : records.cause;
      return new Entry.Bad(origin.at(flaw.line), problem);
    }
  }

  private Entry entry(RawRecord.Written record) {
    if (!record.grids().isEmpty()) {
      return entry(record, StatedRules.NOTHING, "", List.of());
    }
    List<Field> rest = Fields.of(record.fields());
    PuzzleField found = PuzzleField.of(record.fields(), rest, options);
    Field field = found.field();
    RawRecord.Written linked = PuzzleLinks.inField(field.value(), options);
    // A prompt stays among the rest, because it may say more than its puzzle.
    boolean bare = linked != null || !ReplyProse.hasWords(field.text());
    rest.removeIf(
        other ->
            (other.path().equals(field.path()) && bare) || JsonRules.reads(other, field.owner()));
    Cells cells = linked == null ? found.cells() : linked.grids().get(0);
    for (Field mask : rest) {
      for (Cells marks : mask.has(Words.MASK) ? GridValues.grids(mask.value()) : List.<Cells>of()) {
        if (cells.givensBy(marks) != null && !cells.isMaskedBy(marks)) {
          records.note(
              record.origin(), "only the cells that " + mask + " marks were read as givens");
          cells = Objects.requireNonNull(cells.givensBy(marks));
        }
      }
    }
    StatedRules around =
        linked == null ? BoxShape.inFields(rest, record.stated()) : linked.stated();
    String note = linked == null ? record.note() : linked.note();
    RawRecord.Written placed =
        new RawRecord.Written(
            record.origin(), List.of(cells), record.fields(), record.remarks(), around, note);
    return entry(placed, JsonRules.of(field.owner()), field.path(), rest);
  }

  private Entry entry(RawRecord.Written record, StatedRules own, String field, List<Field> rest) {
    Cells cells = record.grids().get(0);
    Origin origin = record.origin().at(cells.line());
    DecodedGrid decoded = DecodedGrid.of(cells, options, note -> records.note(origin, note));
    int size = decoded.grid().size();
    StatedRules stated = own.within(record.stated(), size, options).and(decoded.candidates());
    if (!record.note().isEmpty()) {
      records.note(origin, record.note());
    }
    Puzzle puzzle;
    try {
      puzzle = new Puzzle(rules(stated, size), decoded.grid());
    } catch (IllegalArgumentException e) {
      throw new Flaw(cells.line(), e.getMessage() + DecodedGrid.lostZeros(cells));
    }
    Predicate<Cells> solves = grid -> solves(DecodedGrid.orNull(grid, options), puzzle);
    Leftovers leftovers = new Leftovers(records, origin, cells, puzzle.rules(), solves);
    boolean prose = leftovers.inFields(rest) || stated.prose();
    for (Value remark : record.remarks()) {
      prose |= leftovers.inLine(remark, field.isEmpty());
    }
    boolean assumed = stated.base() == null && options.box() == null;
    String title = record.fields().text("title", "name");
    return new Entry.Good(
        origin, puzzle, decoded.symbols(), assumed, field, record.note(), prose, title);
  }

  private static boolean solves(@Nullable Grid grid, Puzzle puzzle) {
    return grid != null && Verifier.check(puzzle, grid).isEmpty();
  }

  /** Rules are slow to build, and nearly always those of the record before. */
  private Rules rules(StatedRules stated, int size) {
    if (lastRules == null || lastRules.size() != size || !Objects.equals(stated, lastStated)) {
      lastRules = stated.rules(size, options);
      lastStated = stated;
    }
    return lastRules;
  }
}
