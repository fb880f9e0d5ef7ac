package sudokulab.io.read.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sudokulab.io.Characters;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.BareGrids;
import sudokulab.io.read.role.BoxShape;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.Fields;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.role.Leftovers;
import sudokulab.io.read.role.PuzzleField;
import sudokulab.io.read.table.Header;
import sudokulab.io.read.words.Words;

/** Finds the records in a JSON value, however they are wrapped. */
record JsonNesting(RecordQueue records, BareGrids grids) {
  /** Reads a whole value, of which {@link #readPart} may have taken some puzzles already. */
  void readDocument(Value root, boolean partsRead) {
    if (!partsRead) {
      readRecord(root);
    } else if (root.isObject()) {
      records.attempt(() -> unwrap(root, true));
    }
  }

  /** Reads some elements of a long array that stands inside these objects. */
  void readPart(List<Value> elements, List<Value> around) {
    around.forEach(object -> refuseRules(Fields.of(object)));
    Predicate<Value> wraps =
        object -> PuzzleField.mayWrap(object.keys().get(object.keys().size() - 1));
    if (records.answersOnly || around.stream().allMatch(wraps)) {
      elements.forEach(this::readRecord);
    } else {
      records.skipAnswer(
          records.at(around.get(0).line()), "a list of answers was too long to read");
    }
  }

  /** Reads a value that must hold a puzzle, so that it keeps its place even if it holds none. */
  private void readRecord(Value item) {
    long before = records.count();
    records.attempt(() -> read(item));
    if (records.count() == before && item.isObject()) {
      records.add(item);
    }
  }

  private void read(Value item) {
    boolean two =
        item.values().size() == 2 && item.values().stream().allMatch(GridValues::looksLikeOne);
    List<Cells> pair = two && item.isArray() ? GridValues.grids(item) : List.of();
    if (item.isObject()) {
      readObject(item);
      return;
    }
    GridValues.refuseOtherShapes(item);
    if (Fields.isChat(item)) {
      records.add(Value.object(item.line(), List.of("messages"), List.of(item)));
    } else if (GridValues.isOne(item, records.options.size())) {
      grids.add(List.of(GridValues.cells(item)), "", records.stated());
    } else if (pair.size() == 2 && pair.get(1).isFull() && pair.get(0).isFilledInBy(pair.get(1))) {
      grids.add(pair, "", records.stated());
    } else {
      item.values().forEach(this::readRecord);
    }
  }

  private void readObject(Value object) {
    int column = Header.puzzleColumn(object.keys(), records.options);
    Value puzzles = column < 0 ? Value.NO_FIELDS : object.values().get(column);
    if (EditorRecords.isOne(object)) {
      records.add(EditorRecords.ofObject(object, records.at(object.line()), records.options));
    } else if (isColumn(puzzles)
        && select(object, (key, other) -> inStep(other, puzzles)).keys().size() > 1) {
      readColumns(object, puzzles);
    } else if (PuzzleField.isRecord(object, records)) {
      records.add(object);
    } else {
      unwrap(object, false);
    }
  }

  private boolean isColumn(Value puzzles) {
    return !GridValues.isOne(puzzles, records.options.size())
        && puzzles.values().stream().noneMatch(Value::isObject)
        && puzzles.values().stream().anyMatch(value -> !GridValues.grids(value).isEmpty());
  }

  private static boolean inStep(Value column, Value puzzles) {
    return column.values().size() == puzzles.values().size()
        && column.keys().equals(puzzles.keys());
  }

  /** Reads a data frame saved by columns: all its puzzles, and every other column in step. */
  private void readColumns(Value object, Value puzzles) {
    Value columns = select(object, (key, other) -> inStep(other, puzzles));
    IntFunction<List<Value>> row =
        i -> columns.values().stream().map(all -> all.values().get(i)).toList();
    IntFunction<Value> record =
        i -> Value.object(puzzles.values().get(i).line(), columns.keys(), row.apply(i));
    Value rest = select(object, (key, other) -> !inStep(other, puzzles));
    readWithin(
        rest,
        () -> IntStream.range(0, puzzles.values().size()).mapToObj(record).forEach(records::add));
  }

  /** Looks through an object that only wraps puzzles, which may have been read already. */
  private void unwrap(Value wrapper, boolean partsRead) {
    BiPredicate<String, Value> wraps =
        (key, value) -> (PuzzleField.mayWrap(key) || records.answersOnly) && holdsPuzzle(value);
    List<Value> inside = select(wrapper, wraps).values();
    if (!inside.isEmpty() || partsRead) {
      readWithin(select(wrapper, wraps.negate()), () -> inside.forEach(this::readRecord));
    }
  }

  /** Reads the records in a wrapper, and accounts for the rest of it, which belongs to none. */
  private void readWithin(Value wrapper, Runnable reading) {
    List<Field> rest = records.answersOnly ? List.of() : Fields.of(wrapper);
    refuseRules(rest);
    StatedRules outer = records.stated();
    records.state(BoxShape.inFields(rest, outer));
    reading.run();
    records.state(outer);
    new Leftovers(records, wrapper.line()).inFields(rest);
  }

  private void refuseRules(List<Field> fields) {
    fields.forEach(new Leftovers(records, 0)::refuseNamedRule);
  }

  private static Value select(Value object, BiPredicate<String, Value> test) {
    Value kept = Value.object(object.line(), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < object.values().size(); i++) {
      if (test.test(object.keys().get(i), object.values().get(i))) {
        kept.keys().add(object.keys().get(i));
        kept.values().add(object.values().get(i));
      }
    }
    return kept;
  }

  private boolean holdsPuzzle(Value item) {
    if (item.isObject()) {
      Value named = item.field(Words.PUZZLE_NAME.all());
      return (named != null && !Characters.isNumber(named.text()))
          || !select(item, (key, value) -> PuzzleField.mayWrap(key) && holdsPuzzle(value)).isEmpty()
          || (named == null && PuzzleField.isRecord(item, records));
    }
    GridValues.refuseOtherShapes(item);
    return GridValues.looksLikeOne(item) || item.values().stream().anyMatch(this::holdsPuzzle);
  }
}
