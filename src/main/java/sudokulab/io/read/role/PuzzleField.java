package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.ReadHints;
import sudokulab.io.read.raw.Value;

/** The field that holds a record's puzzle: by its name, or else as the one unsolved grid. */
public record PuzzleField(Field field, Cells cells) {
  /** Returns a record's puzzle, or throws a {@link Flaw}. */
  public static PuzzleField of(Value record, ReadHints hints) {
    String wanted = hints.fields().puzzle();
    List<Field> asked = wanted == null ? List.of() : asked(record, wanted);
    Field named = wanted != null ? asked.get(0) : named(record, hints.size());
    if (named == null || !isSurelyMeant(named) || asked.size() > 1) {
      List<PuzzleField> found = wanted != null ? in(asked) : in(mayHoldOne(Fields.of(record)));
      if (found.size() > 1) {
        throw inDoubt(found.stream().map(PuzzleField::field).distinct().toList());
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return bare(
        record,
        named == null || (wanted == null && named.role().isAnswer() && hints.answers())
            ? null
            : named);
  }

  private static List<Field> asked(Value record, String name) {
    List<Field> asked = Field.named(Fields.of(record), name);
    if (asked.isEmpty()) {
      throw new Flaw(record.line(), "no field is named " + Printable.quoted(name));
    }
    return asked;
  }

  private static PuzzleField bare(Value record, @Nullable Field named) {
    if (named == null) {
      throw new Flaw(
          record.line(),
          record.isRow()
              ? "no column holds a puzzle"
              : "no puzzle in this JSON value; expected a grid, or an object with a \"puzzle\" field");
    }
    if (record.isRow() && named.value().isEmpty()) {
      throw new Flaw(
          record.line(),
          "the column %s is empty, expected a puzzle",
          Printable.quoted(named.path()));
    }
    return new PuzzleField(named, FieldCells.bare(named.value()));
  }

  /**
   * Returns whether an object is one record although no field of its own is named as a puzzle. A
   * mere wrapper of records has each answer inside, beside its puzzle.
   */
  public static boolean isRecord(Value object, ReadHints hints, boolean answersOnly) {
    List<Field> fields = Fields.of(object);
    List<Field> single = fields.stream().filter(field -> !field.isInList()).toList();
    String wanted = answersOnly ? hints.fields().answer() : hints.fields().puzzle();
    if (answersOnly || wanted != null) {
      List<Field> own =
          wanted != null
              ? Field.named(single, wanted)
              : single.stream()
                  .filter(
                      field -> field.role().compareTo(Role.OUTPUT) >= 0 && field.isPlaceOfAnswer())
                  .toList();
      return own.stream().anyMatch(field -> !field.path().contains("."))
          || own.stream().map(Field::top).distinct().count() == 1;
    }
    List<PuzzleField> puzzles = in(mayHoldOne(single));
    List<String> tops =
        mayHoldOne(fields).stream()
            .filter(
                field ->
                    field.role() == Role.PUZZLE || !FieldCells.puzzles(field.value()).isEmpty())
            .map(Field::top)
            .toList();
    if (puzzles.size() == 1 && puzzles.get(0).isPromptOf(object)) {
      return true;
    }
    return !puzzles.isEmpty()
        && fields.stream()
            .anyMatch(field -> !tops.contains(field.top()) && puzzles.get(0).isAnsweredBy(field));
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isPromptOf(Value object) {
    Value listed = object.field(field.path());
    return field.owner() == object
        && field.role() == Role.PUZZLE
        && (listed == null || listed.isScalar());
  }

  private boolean isAnsweredBy(Field other) {
    if (other.isPlaceOfAnswer()
        && (other.role().compareTo(Role.OUTPUT) >= 0 || !other.path().contains("."))) {
      return true;
    }
    Cells grid =
        other.role().compareTo(Role.REFERENCE) < 0 ? null : FieldCells.grid(other.value(), cells);
    return grid != null && grid.isFull() && Prose.fills(grid, cells);
  }

  /** Anything else may be a title, a number or a prompt, with the grid in it or beside it. */
  private static boolean isSurelyMeant(Field named) {
    String text = named.value().text();
    boolean puzzleName =
        named.role() == Role.PUZZLE || FieldNames.puzzleColumn(List.of(named.path())) == 0;
    return puzzleName
        && (text.isEmpty()
            || FieldCells.isLine(text)
            || (text.length() >= 16
                && (!Prose.hasWords(text)
                    || (GridFields.isGridLike(text) && text.indexOf(' ') < 0))));
  }

  private static @Nullable Field named(Value record, int size) {
    Value value = record.isRow() ? column(record) : GridValues.own(record, size);
    for (int i = 0; value != null && i < record.values().size(); i++) {
      String key = record.keys().get(i);
      if (isSame(record.values().get(i), value)) {
        return new Field(key, Role.of(key), value, record);
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Value one, Value other) {
    return one == other;
  }

  /** The puzzle column may hold just its number, with the grid under another such name. */
  private static @Nullable Value column(Value row) {
    int column = FieldNames.puzzleColumn(row.keys());
    for (int i = 0; column < 0 && i < row.keys().size(); i++) {
      column = Role.of(row.keys().get(i)) == Role.PUZZLE ? i : -1;
    }
    Value puzzle = column < 0 ? null : row.values().get(column);
    boolean numbered =
        puzzle != null && puzzle.text().length() <= 9 && Characters.isNumber(puzzle.text());
    for (String name : numbered ? FieldNames.PUZZLE : List.<String>of()) {
      Value other = row.field(name);
      if (other != null && GridFields.isGridLike(other.text())) {
        return other;
      }
    }
    return puzzle;
  }

  private static List<Field> mayHoldOne(List<Field> fields) {
    return fields.stream()
        .filter(field -> field.role() == Role.PUZZLE || field.role() == Role.UNKNOWN)
        .toList();
  }

  /** Returns the different puzzles in some fields, of those that have the best claim. */
  private static List<PuzzleField> in(List<Field> fields) {
    List<PuzzleField> all = new ArrayList<>();
    for (Field field : fields) {
      FieldCells.puzzles(field.value()).forEach(cells -> all.add(new PuzzleField(field, cells)));
    }
    List<PuzzleField> named = prefer(all, puzzle -> puzzle.field.role() == Role.PUZZLE);
    // Sixteen small digits may be a date, or four years.
    List<PuzzleField> large = prefer(named, puzzle -> puzzle.cells.side() > 4);
    // A grid that only adds to another is an unfinished answer.
    List<PuzzleField> emptiest =
        prefer(
            large,
            puzzle -> large.stream().noneMatch(other -> Prose.fills(puzzle.cells, other.cells)));
    List<PuzzleField> distinct = new ArrayList<>();
    for (PuzzleField puzzle : prefer(emptiest, one -> !Prose.hasWords(one.field.value().text()))) {
      if (distinct.stream().noneMatch(other -> Prose.same(other.cells, puzzle.cells))) {
        distinct.add(puzzle);
      }
    }
    return distinct;
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> better) {
    List<T> best = all.stream().filter(better).toList();
    return best.isEmpty() ? all : best;
  }

  private static Flaw inDoubt(List<Field> fields) {
    return new Flaw(
        fields.get(0).value().line(),
        fields.size() == 1
            ? Field.list(fields) + " holds several puzzles, expected one"
            : Field.list(fields)
                + " hold different puzzles; check takes --puzzle-field to say which");
  }
}
