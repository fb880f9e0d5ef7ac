package sudokulab.io.read.json;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RegionLayout;
import sudokulab.io.read.raw.UnreadRules;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.role.ColumnRoles;
import sudokulab.io.read.role.Fields;
import sudokulab.io.read.role.PuzzleField;
import sudokulab.io.read.role.Role;

/** Finds the records in a JSON value, however they are wrapped. */
final class JsonNesting {

  private final RecordQueue records;
  private final int demandedSize;

  JsonNesting(RecordQueue records) {
    this.records = records;
    this.demandedSize = records.hints().size();
  }

  /** Reads a whole value, of which {@link #readPart} may have taken some puzzles already. */
  void readDocument(Value root, boolean partsRead) {
    if (!partsRead) {
      readRecord(root);
    } else if (root.isObject()) {
      records.attempt(() -> search(root));
    }
  }

  /** Reads some elements of a long array that stands inside these objects. */
  void readPart(List<Value> elements, List<Value> around) {
    for (Value object : around) {
      UnreadRules.refuseAny(object);
      if (FieldNames.isAboutSolutions(object.keys().get(object.keys().size() - 1))
          && !records.answersOnly()) {
        return;
      }
    }
    elements.forEach(this::readRecord);
  }

  /** Reads a value that must hold a puzzle, so that it keeps its place even if it holds none. */
  private void readRecord(Value item) {
    long before = records.count();
    records.attempt(() -> read(item));
    if (records.count() == before) {
      records.add(item.isObject() ? item : Value.container(Value.Kind.OBJECT, item.line()));
    }
  }

  private void read(Value item) {
    if (item.isObject()) {
      readObject(item);
    } else if (Fields.isChat(item)) {
      records.add(
          new Value(Value.Kind.OBJECT, item.line(), "", List.of("messages"), List.of(item)));
    } else if (isOneHot(item)) {
      throw new Flaw(
          item.line(),
          "found a one-hot array, and nothing tells which axis holds the digits; save the digits, as from argmax");
    } else if (GridValues.isOne(item, demandedSize)) {
      Cells cells = GridValues.cells(item);
      if (records.count() > 0 && !records.answersOnly() && RegionLayout.of(cells) != null) {
        throw new Flaw(
            item.line(),
            "this grid draws jigsaw regions; put it under \"regions\", beside its \"puzzle\"");
      }
      records.add(cells);
    } else if (isPuzzleAndSolution(item.values())) {
      records.add(GridValues.cells(item.values().get(0)), GridValues.cells(item.values().get(1)));
    } else {
      List<Value> grids = item.values().stream().filter(GridValues::looksLikeOne).toList();
      if (grids.size() == 3
          && records.hints().answers()
          && isPuzzleAndSolution(grids.subList(0, 2))
          && isPuzzleAndSolution(List.of(grids.get(0), grids.get(2)))) {
        throw new Flaw(
            item.line(),
            "found a puzzle and two answers with no names; save each record as an object");
      }
      item.values().forEach(this::readRecord);
    }
  }

  /**
   * Zeros and ones, with a place for each digit of each cell, and perhaps one for an empty cell.
   */
  private static boolean isOneHot(Value array) {
    long bits = bits(array);
    long size = (long) Math.cbrt((double) bits);
    return size >= Rules.MIN_SIZE
        && !GridValues.looksLikeOne(array)
        && (bits == size * size * size || bits == size * size * (size + 1));
  }

  /** Returns how many values an array holds at any depth if all are 0 or 1, and otherwise -1. */
  private static long bits(Value value) {
    long count =
        value.isArray() ? 0 : List.of("0", "1", "true", "false").contains(value.text()) ? 1 : -1;
    for (int i = 0; count >= 0 && i < value.values().size(); i++) {
      long more = bits(value.values().get(i));
      count = more < 0 ? -1 : count + more;
    }
    return count;
  }

  private static boolean isPuzzleAndSolution(List<Value> pair) {
    try {
      return pair.size() == 2
          && pair.stream().allMatch(GridValues::looksLikeOne)
          && GridValues.cells(pair.get(0)).isAnsweredBy(GridValues.cells(pair.get(1)));
    } catch (Flaw flaw) {
      return false;
    }
  }

  /** An f-puzzle has a size, and a grid whose cells are objects. */
  private static boolean isFpuzzle(Value object) {
    Value grid = object.keys().contains("size") ? object.field("grid") : null;
    return grid != null
        && grid.values().stream()
            .anyMatch(row -> row.isArray() && row.values().stream().anyMatch(Value::isObject));
  }

  private void readObject(Value object) {
    if (isFpuzzle(object)) {
      FpuzzlesRecords.readObject(object, records);
      return;
    }
    if (readColumns(object)) {
      return;
    }
    if (GridValues.own(object, demandedSize) != null
        || (records.answersOnly() && hasAnswer(object))
        || isRecord(object)) {
      records.add(object);
    } else {
      search(object);
    }
  }

  private boolean isRecord(Value object) {
    return PuzzleField.isRecord(object, records.hints(), records.answersOnly());
  }

  private boolean hasAnswer(Value object) {
    Value named = object.field(FieldNames.SOLUTION);
    return named != null
        ? GridValues.isOne(named, demandedSize) || object.field(FieldNames.PUZZLE) != null
        : IntStream.range(0, object.keys().size())
            .anyMatch(
                i ->
                    FieldNames.isAboutSolutions(object.keys().get(i))
                        && GridValues.looksLikeOne(object.values().get(i)));
  }

  /** Reads a data frame saved by columns: all its puzzles, and every other column in step. */
  private boolean readColumns(Value object) {
    int column = ColumnRoles.puzzleColumn(object.keys(), List.of(), false, records.hints());
    Value puzzles = column < 0 ? null : object.values().get(column);
    if (puzzles == null
        || puzzles.isScalar()
        || GridValues.isOne(puzzles, demandedSize)
        || puzzles.values().stream().anyMatch(Value::isObject)
        || puzzles.values().stream().noneMatch(GridValues::looksLikeOne)) {
      return false;
    }
    Value columns = inStep(object, puzzles);
    if (columns.keys().stream().noneMatch(key -> Role.of(key).isAnswer())) {
      return false;
    }
    UnreadRules.refuseAny(object);
    for (int i = 0; i < puzzles.values().size(); i++) {
      int index = i;
      List<Value> row =
          columns.values().stream().map(values -> values.values().get(index)).toList();
      records.add(
          new Value(Value.Kind.OBJECT, puzzles.values().get(i).line(), "", columns.keys(), row));
    }
    return true;
  }

  private Value inStep(Value object, Value puzzles) {
    Value columns = Value.container(Value.Kind.OBJECT, object.line());
    for (int i = 0; i < object.keys().size(); i++) {
      Value other = object.values().get(i);
      if (other.values().size() == puzzles.values().size() && other.keys().equals(puzzles.keys())) {
        columns.keys().add(object.keys().get(i));
        columns.values().add(other);
      } else if (other.isArray()
          && records.hints().answers()
          && Role.of(object.keys().get(i)) == Role.PREDICTION) {
        throw new Flaw(
            other.line(),
            "%s has %s values for %s puzzles",
            Printable.quoted(object.keys().get(i)),
            other.values().size(),
            puzzles.values().size());
      }
    }
    return columns;
  }

  /** Looks through an object that only wraps puzzles. Rules on it would belong to none of them. */
  private void search(Value wrapper) {
    List<Value> inside = GridValues.unnamed(wrapper);
    if (inside.stream().anyMatch(this::holdsPuzzle) || records.count() > 0) {
      UnreadRules.refuseAny(wrapper);
    }
    inside.stream().filter(this::holdsPuzzle).forEach(this::readRecord);
    Value solutions = wrapper.field(FieldNames.SOLUTION);
    if (records.answersOnly()
        && solutions != null
        && inside.stream().noneMatch(this::holdsPuzzle)) {
      readRecord(solutions);
    }
  }

  private boolean holdsPuzzle(Value item) {
    if (item.isObject()) {
      boolean answer = records.answersOnly() && item.field(FieldNames.SOLUTION) != null;
      Value named = item.field(FieldNames.PUZZLE);
      return answer
          || (named != null && !named.text().matches("\\d{1,9}"))
          || GridValues.unnamed(item).stream().anyMatch(this::holdsPuzzle)
          || isRecord(item);
    }
    return GridValues.looksLikeOne(item)
        || isOneHot(item)
        || item.values().stream().anyMatch(this::holdsPuzzle);
  }
}
