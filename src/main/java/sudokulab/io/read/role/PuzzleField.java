package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.scan.LongWords;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.Words;

/** The field that holds a record's puzzle: by its name, or else as the one unsolved grid. */
public record PuzzleField(Field field, Cells cells) {
  private static final List<String> NAMES = List.of(Words.PUZZLE_NAME.all());

  /** Returns a record's puzzle, or throws a {@link Flaw}. */
  public static PuzzleField of(Value record, List<Field> fields, ReadOptions options) {
    String wanted = options.choice().puzzle();
    List<Field> open = wanted == null ? mayHoldOne(fields) : Field.named(fields, wanted);
    if (wanted != null && open.isEmpty()) {
      throw new Flaw(record.line(), "no field is named " + Printable.quoted(wanted));
    }
    Field named = wanted == null ? named(fields, options.size()) : open.get(0);
    if (named != null && isSurelyMeant(named) && (wanted == null || open.size() == 1)) {
      // A saved game may hold the player's board, and beside it the one that it started from.
      PuzzleField board = bare(named);
      List<PuzzleField> others = puzzles(named.role() == Role.UNKNOWN ? open : List.of());
      return others.stream().filter(start -> start.leadsTo(board.cells)).findFirst().orElse(board);
    }
    List<PuzzleField> found = best(open);
    String several = "found several puzzles in %s; with check, choose one with --puzzle-field";
    Flaw.when(
        found.size() > 1,
        record.line(),
        several,
        Field.list(found.stream().map(PuzzleField::field)));
    return found.isEmpty()
        ? lastResort(record, named, wanted == null ? fields : List.of(), options)
        : found.get(0);
  }

  /** A damaged or a full grid is the puzzle, unless it is an answer to one in the drafts. */
  private static PuzzleField lastResort(
      Value record, @Nullable Field named, List<Field> all, ReadOptions options) {
    boolean answer =
        named != null && !all.isEmpty() && named.role().isAnswer() && options.answers();
    if (named == null
        || answer
        || (GridValues.looksLikeOne(named.value()) && !puzzles(all).isEmpty())) {
      String problem = "no puzzle in this JSON value; expected a grid, or a \"puzzle\" field";
      throw new Flaw(record.line(), record.isRow() ? "no column holds a puzzle" : problem);
    }
    return bare(named);
  }

  private static PuzzleField bare(Field named) {
    if (named.owner().isRow() && named.value().isEmpty()) {
      throw new Flaw(named.value().line(), "the column " + named + " is empty, expected a puzzle");
    }
    return new PuzzleField(named, GridValues.cells(named.value()));
  }

  private boolean leadsTo(Cells board) {
    return cells.isFilledInBy(board) && cells.changedBy(board) == 0;
  }

  /** Returns the field that is named as a puzzle, or else the only one that looks like it. */
  private static @Nullable Field named(List<Field> fields, int size) {
    List<Field> own = new ArrayList<>();
    fields.stream().filter(field -> rank(field) >= 0).forEach(own::add);
    own.sort(Comparator.comparingInt(PuzzleField::rank));
    fields.stream().filter(f -> f.role() == Role.PUZZLE && f.owner().isRow()).forEach(own::add);
    own.removeIf(field -> !GridValues.isOne(field.value(), size) || field.text().equals("[]"));
    // A short value may be the puzzle's number or title, with the grid under a later name.
    own = prefer(own, field -> !field.value().values().isEmpty() || field.text().length() >= 16);
    if (!own.isEmpty()
        && !(own.get(0).text().length() < 10 && Characters.isNumber(own.get(0).text()))) {
      return own.get(0);
    }
    Predicate<Field> grid =
        f -> !f.isNested() && mayWrap(f.path()) && GridValues.looksLikeOne(f.value());
    List<Field> likely = fields.stream().filter(grid).toList();
    return likely.size() == 1 ? likely.get(0) : own.isEmpty() ? null : own.get(0);
  }

  private static int rank(Field field) {
    return NAMES.indexOf(field.path().toLowerCase(Locale.ROOT));
  }

  /** Returns whether puzzles may stand under a name. They do not under a solution's or a rule's. */
  public static boolean mayWrap(String key) {
    FieldName name = FieldName.of(key);
    return name.role() != Role.RULE && !name.has(Words.SOLUTION) && !name.has(Words.ANSWER);
  }

  /** Anything else may be a title, a number or a prompt, with the grid in it or beside it. */
  private static boolean isSurelyMeant(Field named) {
    String text = named.text();
    boolean cells =
        !ReplyProse.hasWords(text) || (!text.contains(" ") && LongWords.isGridLike(text));
    boolean bare = text.isEmpty() || (text.length() >= 16 && cells);
    return bare && (named.role() == Role.PUZZLE || rank(named) >= 0);
  }

  /** Returns whether an object is one record. A mere wrapper has each answer beside its puzzle. */
  public static boolean isRecord(Value object, RecordQueue records) {
    List<Field> fields = Fields.of(object);
    List<Field> single = fields.stream().filter(field -> !field.isInList()).toList();
    FieldChoice choice = records.options.choice();
    String wanted = records.answersOnly ? choice.answer() : choice.puzzle();
    if (named(fields, records.options.size()) != null || !Field.named(single, wanted).isEmpty()) {
      return true;
    }
    if (records.answersOnly) {
      boolean list = fields.stream().anyMatch(f -> f.isInList() && f.role().isSolution());
      return wanted == null && !list && single.stream().anyMatch(PuzzleField::isOwnAnswer);
    }
    List<PuzzleField> own = best(mayHoldOne(single));
    List<String> holders = puzzles(mayHoldOne(fields)).stream().map(p -> p.field.top()).toList();
    Stream<Field> others = fields.stream().filter(field -> !holders.contains(field.top()));
    return !own.isEmpty()
        && ((own.size() == 1 && own.get(0).isAsked()) || others.anyMatch(own.get(0)::isAnsweredBy));
  }

  private boolean isAsked() {
    boolean own = !field.isNested() || ReplyProse.hasWords(field.text());
    return own && (field.role() == Role.PUZZLE || field.has(Words.MASK));
  }

  private boolean isAnsweredBy(Field other) {
    return isOwnAnswer(other)
        || GridValues.grids(other.value()).stream().anyMatch(cells::isFilledInBy);
  }

  private static boolean isOwnAnswer(Field field) {
    return field.isPlaceOfAnswer() && (field.role().isAtLeast(Role.OUTPUT) || !field.isNested());
  }

  private static List<Field> mayHoldOne(List<Field> fields) {
    return fields.stream()
        .filter(f -> f.role() == Role.PUZZLE || f.role() == Role.UNKNOWN)
        .toList();
  }

  private static List<PuzzleField> puzzles(List<Field> fields) {
    List<PuzzleField> all = new ArrayList<>();
    fields.forEach(f -> GridValues.puzzles(f.value()).forEach(c -> all.add(new PuzzleField(f, c))));
    return all;
  }

  /** Returns the different puzzles in some fields, of those that have the best claim. */
  private static List<PuzzleField> best(List<Field> fields) {
    List<PuzzleField> named = prefer(puzzles(fields), puzzle -> puzzle.field.role() == Role.PUZZLE);
    // Sixteen small digits may be a date, or four years.
    List<PuzzleField> large = prefer(named, puzzle -> puzzle.cells.side() > 4);
    // A grid that only adds to another is an unfinished answer.
    List<PuzzleField> emptiest =
        prefer(
            large, one -> large.stream().noneMatch(other -> other.cells.isFilledInBy(one.cells)));
    List<PuzzleField> distinct = new ArrayList<>();
    for (PuzzleField puzzle : prefer(emptiest, one -> !ReplyProse.hasWords(one.field.text()))) {
      if (distinct.stream().noneMatch(other -> other.cells.isSameAs(puzzle.cells))) {
        distinct.add(puzzle);
      }
    }
    return distinct;
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> better) {
    List<T> best = all.size() > 1 ? all.stream().filter(better).toList() : all;
    return best.isEmpty() ? all : best;
  }
}
