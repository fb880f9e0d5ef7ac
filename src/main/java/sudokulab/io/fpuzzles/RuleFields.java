package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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

  private final FpuzzlesGrid grid;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<String> negatives = new LinkedHashSet<>();

  RuleFields(FpuzzlesGrid grid) {
    this.grid = grid;
  }

  static boolean knows(String field) {
    return field.equals("negative")
        || (RuleTypes.find(field).isPresent() && !NO_FIELD.contains(field));
  }

  static List<JsonNode> list(JsonNode value, String field) {
    if (!value.isArray()) {
      throw new IllegalArgumentException(field + ": expected a list");
    }
    return value.valueStream().toList();
  }

  void read(String field, JsonNode value) {
    switch (field) {
      case "negative" -> list(value, field).forEach(word -> negatives.add(negative(word.asText())));
      case "nonconsecutive" -> negatives.add(flag(field, value));
      case "minimum", "maximum" -> {
        Stream<Integer> cells = list(value, field).stream().flatMap(e -> marked(e, field).stream());
        add(RuleTypes.named(field), cells.distinct().toList(), List.of());
      }
      default -> {
        RuleType type = RuleTypes.named(field);
        if (type.shape() == RuleType.Shape.GRID) {
          constraints.add(new Constraint(flag(field, value), List.of(), values(type, value)));
        } else {
          list(value, field).forEach(entry -> readEntry(type, entry));
        }
      }
    }
  }

  /** Returns what was read. The negative rules come last, since they depend on the marks. */
  List<Constraint> constraints() {
    List<Constraint> all = new ArrayList<>(constraints);
    negatives.forEach(type -> all.add(RuleNames.global(type, constraints)));
    return all;
  }

  private void readEntry(RuleType type, JsonNode entry) {
    String field = type.name();
    List<Integer> values = values(type, entry);
    boolean needsValue = type.values() == Values.ONE || type.values() == Values.MANY;
    if (needsValue && values.isEmpty()) {
      return;
    }
    switch (type.shape()) {
      case CELL -> marked(entry, field).forEach(cell -> add(type, List.of(cell), values));
      case GROUP ->
          add(type, cells(entry.path("cells"), field).stream().distinct().toList(), values);
      case HALVES -> add(type, cloned(entry, field), values);
      case LINE -> {
        for (JsonNode line : list(entry.path("lines"), field)) {
          if (field.equals("arrow")) {
            addArrow(type, cells(entry.path("cells"), field), cells(line, field));
          } else {
            add(type, cells(line, field), values);
          }
        }
      }
      case DIAGONAL, ROW -> add(type, OutsideClues.cellsSeen(grid, type, entry), values);
      default -> add(type, cells(entry.path("cells"), field), values);
    }
  }

  private List<Integer> values(RuleType type, JsonNode entry) {
    String field = type.name();
    if (type.values() == Values.MANY) {
      JsonNode values = entry.path("values");
      return FpuzzlesDecoder.isEmpty(values)
          ? List.of()
          : list(values, field).stream().map(each -> FpuzzlesGrid.number(each, field)).toList();
    }
    JsonNode value = entry.path("value");
    if (FpuzzlesDecoder.isEmpty(value)) {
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
    int number = FpuzzlesGrid.number(value, field);
    return field.equals("killercage") && number == 0 ? List.of() : List.of(number);
  }

  /** A line starts in the circle, so its first cell is not added. */
  private void addArrow(RuleType type, List<Integer> circle, List<Integer> line) {
    if (circle.isEmpty()) {
      throw new IllegalArgumentException("arrow: expected the cells of its circle");
    }
    if (line.size() > 1) {
      List<Integer> cells = Stream.concat(circle.stream(), line.stream().skip(1)).toList();
      add(type, cells, circle.size() == 1 ? List.of() : List.of(circle.size()));
    }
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
        : List.of(grid.cell(entry.path("cell"), field));
  }

  private List<Integer> cells(JsonNode names, String field) {
    return list(names, field).stream().map(name -> grid.cell(name, field)).toList();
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
