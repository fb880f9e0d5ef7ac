package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.constraint.rule.RuleType.Values;
import sudokulab.grid.Constraint;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;

/**
 * Reads the fields of an f-puzzle that state rules. Most follow from the shape of their type in the
 * catalogue, so a new rule of a usual shape needs nothing here.
 */
final class RuleFields {
  /** Types of ours that f-puzzles states in another way. */
  private static final Set<String> NO_FIELD = Set.of("candidates", "negativeratio", "negativexv");

  private final EditorPuzzle grid;
  private final List<Constraint> constraints;
  private final Set<String> negatives = new LinkedHashSet<>();

  RuleFields(EditorPuzzle grid) {
    this.grid = grid;
    this.constraints = grid.constraints;
  }

  static boolean knows(String field) {
    return field.equals("negative")
        || (RuleTypes.find(field).isPresent() && !NO_FIELD.contains(field));
  }

  void read(String field, JsonNode value) {
    value.forEach(entry -> place(field, entry));
    switch (field) {
      case "negative" ->
          Nodes.list(value, field).forEach(word -> negatives.add(negative(word.asText())));
      case "nonconsecutive" -> turnOn(flag(field, value));
      case "minimum", "maximum" -> {
        Stream<Integer> cells =
            Nodes.list(value, field).stream().flatMap(e -> marked(e, field).stream());
        add(RuleTypes.named(field), cells.distinct().toList(), List.of());
      }
      default -> {
        RuleType type = RuleTypes.named(field);
        if (type.shape() == RuleType.Shape.GRID) {
          turnOn(flag(field, value));
        } else {
          Nodes.list(value, field).forEach(entry -> readEntry(type, entry));
        }
      }
    }
  }

  /** Adds a rule that needs no cells. */
  void turnOn(String name) {
    RuleType type = RuleTypes.named(name);
    if (type.shape() == RuleType.Shape.SIDES) {
      negatives.add(name);
    } else {
      constraints.add(new Constraint(name, List.of(), values(type, MissingNode.getInstance())));
    }
  }

  /** The negative rules come last, since they depend on the marks. */
  void finish() {
    negatives.forEach(type -> constraints.add(RuleNames.global(type, constraints)));
  }

  /** Says where an entry lies, for the drawings. An entry with no value is drawn too. */
  private void place(String field, JsonNode entry) {
    String value = entry.path("value").asText("");
    entry.path("lines").forEach(line -> grid.drawings.addRule(field, Nodes.names(line), value));
    for (String key : List.of("cell", "cells", "cloneCells")) {
      grid.drawings.addRule(field, Nodes.names(entry.path(key)), value);
    }
    grid.drawings.addArea(Nodes.names(entry));
  }

  private void readEntry(RuleType type, JsonNode entry) {
    String field = type.name();
    List<Integer> values = values(type, entry);
    boolean needsValue = type.values() == Values.ONE || type.values().isList();
    if (needsValue && values.isEmpty()) {
      return;
    }
    switch (type.shape()) {
      case CELL -> marked(entry, field).forEach(cell -> add(type, List.of(cell), values));
      case GROUP ->
          add(type, cells(entry.path("cells"), field).stream().distinct().toList(), values);
      case HALVES -> add(type, cloned(entry, field), values);
      case LINE -> {
        for (JsonNode line : Nodes.list(entry.path("lines"), field)) {
          if (field.equals("arrow")) {
            arrow(cells(entry.path("cells"), field), cells(line, field))
                .ifPresent(constraints::add);
          } else {
            add(type, cells(line, field), values);
          }
        }
      }
      case DIAGONAL, ROW -> {
        int[] at = Nodes.position(entry.path("cell"), field);
        add(
            type,
            OutsideClues.cellsSeen(grid, type, at[0], at[1], entry.path("direction").asText()),
            values);
      }
      default -> add(type, cells(entry.path("cells"), field), values);
    }
  }

  private List<Integer> values(RuleType type, JsonNode entry) {
    String field = type.name();
    if (type.values().isList()) {
      return Nodes.numbers(entry.path("values"), field);
    }
    JsonNode value = entry.path("value");
    if (Nodes.isEmpty(value)) {
      return type.values() == Values.REGIONS ? grid.regionValues() : List.of();
    }
    String text = value.asText().strip();
    if (field.equals("xv") && text.matches("(?i)[xv]")) {
      return List.of(text.equalsIgnoreCase("x") ? 10 : 5);
    }
    if (List.of("xv", "arrow").contains(field)
        || type.values() == Values.NONE
        || type.values() == Values.REGIONS) {
      throw new IllegalArgumentException(
          field + " cannot have the value " + Printable.quoted(text));
    }
    int number = Nodes.number(value, field);
    return field.equals("killercage") && number == 0 ? List.of() : List.of(number);
  }

  /** A line starts in the circle, so its first cell is not added. */
  static Optional<Constraint> arrow(List<Integer> circle, List<Integer> line) {
    if (circle.isEmpty()) {
      throw new IllegalArgumentException("arrow: expected the cells of its circle");
    }
    List<Integer> cells = Stream.concat(circle.stream(), line.stream().skip(1)).toList();
    Constraint arrow =
        new Constraint("arrow", cells, circle.size() == 1 ? List.of() : List.of(circle.size()));
    return line.size() > 1 ? Optional.of(arrow) : Optional.empty();
  }

  private List<Integer> cloned(JsonNode entry, String field) {
    List<Integer> cells = cells(entry.path("cells"), field);
    List<Integer> copies = cells(entry.path("cloneCells"), field);
    if (cells.size() != copies.size()) {
      throw new IllegalArgumentException(field + ": its two lists of cells differ in length");
    }
    return Stream.concat(cells.stream(), copies.stream()).toList();
  }

  private List<Integer> marked(JsonNode entry, String field) {
    return entry.has("cells")
        ? cells(entry.path("cells"), field)
        : List.of(cell(entry.path("cell"), field));
  }

  private List<Integer> cells(JsonNode names, String field) {
    return Nodes.list(names, field).stream().map(name -> cell(name, field)).toList();
  }

  private int cell(JsonNode name, String field) {
    int[] at = Nodes.position(name, field);
    if (!grid.has(at[0], at[1])) {
      throw new IllegalArgumentException(field + ": " + name.asText() + " is off the grid");
    }
    return at[0] * grid.size + at[1];
  }

  private void add(RuleType type, List<Integer> cells, List<Integer> values) {
    if (!cells.isEmpty()) {
      constraints.add(new Constraint(type.name(), cells, values));
    }
  }

  private static String flag(String field, JsonNode value) {
    if (!value.asText().equals("true")) {
      throw new IllegalArgumentException(field + ": expected true or false");
    }
    return field;
  }

  private static String negative(String word) {
    if (!word.equals("ratio") && !word.equals("xv")) {
      throw new IllegalArgumentException(
          "the negative rule " + Printable.quoted(word) + " is not supported");
    }
    return "negative" + word;
  }
}
