package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the puzzles in a JSON value, however they are wrapped. */
final class JsonNesting {
  private static final String EXPECTED = "expected a grid, or an object with a \"puzzle\" field";

  private final RecordQueue<?> records;
  private final int demandedSize;

  JsonNesting(RecordQueue<?> records) {
    this.records = records;
    this.demandedSize = records.options().size();
  }

  /** Reads a whole value, of which {@link #readPart} may have taken some puzzles already. */
  void readDocument(Value root, boolean partsRead) {
    if (!partsRead) {
      readRecord(root);
    } else if (root.isObject()) {
      guarded(() -> search(root));
    }
  }

  /** Reads some elements of a long array that stands inside these objects. */
  void readPart(List<Value> elements, List<Value> around) {
    for (Value object : around) {
      JsonRules.refuseAny(object);
      if (FieldNames.isAboutSolutions(object.keys().get(object.keys().size() - 1))
          && !records.answersOnly()) {
        return;
      }
    }
    elements.forEach(this::readRecord);
  }

  /** Reads a value that must hold a puzzle, so that it keeps its place even if it holds none. */
  private void readRecord(Value node) {
    long before = records.count();
    guarded(() -> read(node));
    if (records.count() == before) {
      records.reject(new Flaw(node.line(), "no puzzle in this JSON value; " + EXPECTED));
    }
  }

  private void guarded(Runnable reading) {
    try {
      reading.run();
    } catch (Flaw flaw) {
      records.reject(flaw);
    }
  }

  private void read(Value node) {
    if (node.isObject()) {
      readObject(node);
    } else if (GridValues.isOne(node, demandedSize)) {
      records.add(GridValues.cells(node), null, StatedRules.NOTHING);
    } else if (isPuzzleAndSolution(node.values())) {
      records.add(
          GridValues.cells(node.values().get(0)),
          GridValues.cells(node.values().get(1)),
          StatedRules.NOTHING);
    } else {
      node.values().forEach(this::readRecord);
    }
  }

  private static boolean isPuzzleAndSolution(List<Value> pair) {
    if (pair.size() != 2 || !pair.stream().allMatch(GridValues::looksLikeOne)) {
      return false;
    }
    try {
      List<String> puzzle = GridValues.cells(pair.get(0)).texts();
      Cells solution = GridValues.cells(pair.get(1));
      if (!solution.isFull() || puzzle.size() != solution.texts().size()) {
        return false;
      }
      int[] givens =
          IntStream.range(0, puzzle.size())
              .filter(i -> !puzzle.get(i).equals("0") && !Tokens.isEmptyCell(puzzle.get(i)))
              .toArray();
      long kept =
          IntStream.of(givens).filter(i -> puzzle.get(i).equals(solution.texts().get(i))).count();
      // An answer that changes a few givens is still an answer, which check must get to see.
      return givens.length < puzzle.size() && kept * 4 >= givens.length * 3L;
    } catch (Flaw flaw) {
      return false;
    }
  }

  private void readObject(Value object) {
    if (readColumns(object)) {
      return;
    }
    Value puzzle = puzzleOf(object);
    Cells answer = records.options().answers() ? answerOf(object) : null;
    if (records.answersOnly() && answer != null) {
      records.add(answer, null, StatedRules.NOTHING);
    } else if (puzzle != null) {
      records.add(GridValues.cells(puzzle), answer, JsonRules.of(object));
    } else {
      search(object);
    }
  }

  /** Reads a data frame saved by columns: all its puzzles, and all their solutions in step. */
  private boolean readColumns(Value object) {
    Value puzzles = object.field(FieldNames.PUZZLE);
    Value solutions = object.field(FieldNames.SOLUTION);
    if (puzzles == null
        || solutions == null
        || puzzles.values().size() != solutions.values().size()
        || !puzzles.keys().equals(solutions.keys())
        || GridValues.isOne(puzzles, demandedSize)
        || puzzles.values().stream().anyMatch(Value::isObject)
        || puzzles.values().stream().noneMatch(GridValues::looksLikeOne)) {
      return false;
    }
    JsonRules.refuseAny(object);
    for (int i = 0; i < puzzles.values().size(); i++) {
      Value puzzle = puzzles.values().get(i);
      Value solution = solutions.values().get(i);
      guarded(
          () ->
              records.add(
                  GridValues.cells(puzzle),
                  records.options().answers() ? GridValues.cells(solution) : null,
                  StatedRules.NOTHING));
    }
    return true;
  }

  /** Returns the field named as a solution, or else a grid under a name such as solvedBoard. */
  private static @Nullable Value solutionOf(Value object) {
    Value named = object.field(FieldNames.SOLUTION);
    for (int i = 0; named == null && i < object.values().size(); i++) {
      Value value = object.values().get(i);
      if (FieldNames.isAboutSolutions(object.keys().get(i)) && GridValues.looksLikeOne(value)) {
        return value;
      }
    }
    return named;
  }

  /** Returns the field named as a puzzle, or else the only one that looks like it. */
  private @Nullable Value puzzleOf(Value object) {
    Value named = null;
    for (String name : FieldNames.PUZZLE) {
      Value value = object.field(name);
      if (value != null
          && GridValues.isOne(value, demandedSize)
          && !(value.isArray() && value.values().isEmpty())) {
        // A short value may be the puzzle's number or title, with the grid under a later name.
        if (!value.isScalar() || value.text().length() >= 16) {
          return value;
        }
        named = named == null ? value : named;
      }
    }
    List<Value> likely = unnamed(object).stream().filter(GridValues::looksLikeOne).toList();
    return likely.size() == 1 ? likely.get(0) : named;
  }

  private @Nullable Cells answerOf(Value object) {
    Value solution = solutionOf(object);
    Value verdict = object.field("verdict");
    if (solution != null && !GridValues.isOne(solution, demandedSize)) {
      boolean listed = object.field(FieldNames.PUZZLE) != null && solution.isArray();
      solution = listed ? solution.values().get(0) : null;
    }
    if (solution != null && (!solution.text().isEmpty() || !solution.values().isEmpty())) {
      return solution.isScalar() && solution.text().matches("true|false")
          ? null
          : GridValues.cells(solution);
    }
    String word = verdict == null ? "" : Answers.verdictIn(verdict.text());
    return solution == null && word.isEmpty() ? null : Cells.on(object.line(), List.of(word));
  }

  /** Looks through an object that only wraps puzzles. Rules on it would belong to none of them. */
  private void search(Value wrapper) {
    List<Value> inside = unnamed(wrapper);
    if (inside.stream().anyMatch(this::holdsPuzzle) || records.count() > 0) {
      JsonRules.refuseAny(wrapper);
    }
    inside.stream().filter(this::holdsPuzzle).forEach(this::readRecord);
    Value solutions = wrapper.field(FieldNames.SOLUTION);
    if (records.answersOnly()
        && solutions != null
        && inside.stream().noneMatch(this::holdsPuzzle)) {
      readRecord(solutions);
    }
  }

  private boolean holdsPuzzle(Value node) {
    if (node.isObject()) {
      boolean answer = records.answersOnly() && node.field(FieldNames.SOLUTION) != null;
      Value named = node.field(FieldNames.PUZZLE);
      return answer
          || (named != null && !named.text().matches("\\d{1,9}"))
          || unnamed(node).stream().anyMatch(this::holdsPuzzle);
    }
    return GridValues.looksLikeOne(node) || node.values().stream().anyMatch(this::holdsPuzzle);
  }

  /** Returns the values of the fields that are neither solutions nor rules. */
  private static List<Value> unnamed(Value object) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < object.values().size(); i++) {
      String key = object.keys().get(i);
      if (!FieldNames.isAboutSolutions(key) && !FieldNames.isConstraint(key)) {
        values.add(object.values().get(i));
      }
    }
    return values;
  }
}
