package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the puzzles in a JSON value, however they are wrapped. */
final class JsonPuzzles {
  private static final String EXPECTED = "expected a grid, or an object with a \"puzzle\" field";

  private final Records<?> records;
  private final int demandedSize;

  JsonPuzzles(Records<?> records) {
    this.records = records;
    this.demandedSize = records.options().size();
  }

  /** Reads a whole value, of which {@link #readPart} may have taken some puzzles already. */
  void readDocument(Node root, boolean partsRead) {
    if (!partsRead) {
      readRecord(root);
    } else if (root.isObject()) {
      guarded(() -> search(root));
    }
  }

  /** Reads some elements of a long array that stands inside these objects. */
  void readPart(List<Node> elements, List<Node> around) {
    for (Node object : around) {
      JsonRules.refuseAny(object);
      if (Names.isAboutSolutions(object.keys().get(object.keys().size() - 1))
          && !records.answersOnly()) {
        return;
      }
    }
    elements.forEach(this::readRecord);
  }

  /** Reads a value that must hold a puzzle, so that it keeps its place even if it holds none. */
  private void readRecord(Node node) {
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

  private void read(Node node) {
    if (node.isObject()) {
      readObject(node);
    } else if (JsonGrids.isOne(node, demandedSize)) {
      records.add(JsonGrids.cells(node), null, Declared.NOTHING);
    } else if (isPuzzleAndSolution(node.values())) {
      records.add(
          JsonGrids.cells(node.values().get(0)),
          JsonGrids.cells(node.values().get(1)),
          Declared.NOTHING);
    } else {
      node.values().forEach(this::readRecord);
    }
  }

  private static boolean isPuzzleAndSolution(List<Node> pair) {
    if (pair.size() != 2 || !pair.stream().allMatch(JsonGrids::looksLikeOne)) {
      return false;
    }
    try {
      List<String> puzzle = JsonGrids.cells(pair.get(0)).texts();
      Cells solution = JsonGrids.cells(pair.get(1));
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

  private void readObject(Node object) {
    if (readColumns(object)) {
      return;
    }
    Node puzzle = puzzleOf(object);
    Cells answer = records.options().answers() ? answerOf(object) : null;
    if (records.answersOnly() && answer != null) {
      records.add(answer, null, Declared.NOTHING);
    } else if (puzzle != null) {
      records.add(JsonGrids.cells(puzzle), answer, JsonRules.of(object));
    } else {
      search(object);
    }
  }

  /** Reads a data frame saved by columns: all its puzzles, and all their solutions in step. */
  private boolean readColumns(Node object) {
    Node puzzles = object.field(Names.PUZZLE);
    Node solutions = object.field(Names.SOLUTION);
    if (puzzles == null
        || solutions == null
        || puzzles.values().size() != solutions.values().size()
        || !puzzles.keys().equals(solutions.keys())
        || JsonGrids.isOne(puzzles, demandedSize)
        || puzzles.values().stream().anyMatch(Node::isObject)
        || puzzles.values().stream().noneMatch(JsonGrids::looksLikeOne)) {
      return false;
    }
    JsonRules.refuseAny(object);
    for (int i = 0; i < puzzles.values().size(); i++) {
      Node puzzle = puzzles.values().get(i);
      Node solution = solutions.values().get(i);
      guarded(
          () ->
              records.add(
                  JsonGrids.cells(puzzle),
                  records.options().answers() ? JsonGrids.cells(solution) : null,
                  Declared.NOTHING));
    }
    return true;
  }

  /** Returns the field named as a solution, or else a grid under a name such as solvedBoard. */
  private static @Nullable Node solutionOf(Node object) {
    Node named = object.field(Names.SOLUTION);
    for (int i = 0; named == null && i < object.values().size(); i++) {
      Node value = object.values().get(i);
      if (Names.isAboutSolutions(object.keys().get(i)) && JsonGrids.looksLikeOne(value)) {
        return value;
      }
    }
    return named;
  }

  /** Returns the field named as a puzzle, or else the only one that looks like it. */
  private @Nullable Node puzzleOf(Node object) {
    Node named = null;
    for (String name : Names.PUZZLE) {
      Node value = object.field(name);
      if (value != null
          && JsonGrids.isOne(value, demandedSize)
          && !(value.isArray() && value.values().isEmpty())) {
        // A short value may be the puzzle's number or title, with the grid under a later name.
        if (!value.isScalar() || value.text().length() >= 16) {
          return value;
        }
        named = named == null ? value : named;
      }
    }
    List<Node> likely = unnamed(object).stream().filter(JsonGrids::looksLikeOne).toList();
    return likely.size() == 1 ? likely.get(0) : named;
  }

  private @Nullable Cells answerOf(Node object) {
    Node solution = solutionOf(object);
    Node verdict = object.field("verdict");
    if (solution != null && !JsonGrids.isOne(solution, demandedSize)) {
      boolean listed = object.field(Names.PUZZLE) != null && solution.isArray();
      solution = listed ? solution.values().get(0) : null;
    }
    if (solution != null && (!solution.text().isEmpty() || !solution.values().isEmpty())) {
      return solution.isScalar() && solution.text().matches("true|false")
          ? null
          : JsonGrids.cells(solution);
    }
    String word = verdict == null ? "" : Answers.verdictIn(verdict.text());
    return solution == null && word.isEmpty() ? null : Cells.on(object.line(), List.of(word));
  }

  /** Looks through an object that only wraps puzzles. Rules on it would belong to none of them. */
  private void search(Node wrapper) {
    List<Node> inside = unnamed(wrapper);
    if (inside.stream().anyMatch(this::holdsPuzzle) || records.count() > 0) {
      JsonRules.refuseAny(wrapper);
    }
    inside.stream().filter(this::holdsPuzzle).forEach(this::readRecord);
    Node solutions = wrapper.field(Names.SOLUTION);
    if (records.answersOnly()
        && solutions != null
        && inside.stream().noneMatch(this::holdsPuzzle)) {
      readRecord(solutions);
    }
  }

  private boolean holdsPuzzle(Node node) {
    if (node.isObject()) {
      boolean answer = records.answersOnly() && node.field(Names.SOLUTION) != null;
      Node named = node.field(Names.PUZZLE);
      return answer
          || (named != null && !named.text().matches("\\d{1,9}"))
          || unnamed(node).stream().anyMatch(this::holdsPuzzle);
    }
    return JsonGrids.looksLikeOne(node) || node.values().stream().anyMatch(this::holdsPuzzle);
  }

  /** Returns the values of the fields that are neither solutions nor rules. */
  private static List<Node> unnamed(Node object) {
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < object.values().size(); i++) {
      String key = object.keys().get(i);
      if (!Names.isAboutSolutions(key) && !Names.isConstraint(key)) {
        values.add(object.values().get(i));
      }
    }
    return values;
  }
}
