package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sudokulab.analysis.Constraints;
import sudokulab.analysis.Equivalence;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.line.Arrow;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;

/** Writes a puzzle as the JSON of f-puzzles. */
public final class FpuzzlesEncoder {
  /** The plain editor shows these lines itself. Others get a drawing as well. */
  private static final Set<String> SHOWN =
      Set.of("thermometer", "palindrome", "betweenline", "arrow", "sandwichsum");

  private static final Map<String, String> COLOURS =
      Map.of(
          "renban",
          "#F067F0",
          "whispers",
          "#67F067",
          "regionsumline",
          "#2ECBFF",
          "entropicline",
          "#FFCCAA",
          "modularline",
          "#33BBAA",
          "zipperline",
          "#AA88EE");

  private final int size;
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final List<ObjectNode> cells = new ArrayList<>();

  private FpuzzlesEncoder(Puzzle puzzle) {
    Rules rules = puzzle.rules();
    size = rules.size();
    ArrayNode rows = json.put("size", size).putArray("grid");
    for (int cell = 0; cell < rules.cellCount(); cell++) {
      ObjectNode content =
          (cell % size == 0 ? rows.addArray() : (ArrayNode) rows.get(cell / size)).addObject();
      if (puzzle.givens().digit(cell) != 0) {
        content.put("value", puzzle.givens().digit(cell)).put("given", true);
      }
      if (rules.region(cell) != FpuzzlesGrid.usualRegion(size, cell)) {
        content.put("region", rules.region(cell));
      }
      cells.add(content);
    }
    Constraints.beyondRegions(rules).forEach(this::write);
  }

  /**
   * Returns the JSON on one line.
   *
   * @throws IllegalArgumentException if f-puzzles has no way to state the same puzzle
   */
  public static String encode(Puzzle puzzle) {
    ObjectNode json = new FpuzzlesEncoder(puzzle).json;
    String problem;
    try {
      problem =
          Equivalence.holds(puzzle, FpuzzlesDecoder.decode(json, false))
              ? ""
              : "it would be read with other rules";
    } catch (IllegalArgumentException e) {
      problem = String.valueOf(e.getMessage());
    }
    if (!problem.isEmpty()) {
      throw new IllegalArgumentException("f-puzzles cannot state this puzzle: " + problem);
    }
    return Json.line(json);
  }

  private void write(Constraint constraint) {
    String field = constraint.type();
    List<Integer> values = constraint.values();
    switch (field) {
      case "candidates" ->
          values.forEach(cells.get(constraint.cells().get(0)).putArray("givenPencilMarks")::add);
      case "negativeratio", "negativexv" ->
          json.withArrayProperty("negative").add(field.substring("negative".length()));
      case "minimum", "maximum", "odd", "even" ->
          constraint.cells().forEach(cell -> entry(field).put("cell", name(cell)));
      case "arrow" -> {
        List<Integer> all = constraint.cells();
        int circle = Math.min(Arrow.circleLength(values), all.size());
        ObjectNode arrow = entry(field);
        names(arrow.putArray("cells"), all.subList(0, circle));
        ArrayNode line = arrow.putArray("lines").addArray();
        names(line.add(name(all.get(startOfArrow(all, circle)))), all.subList(circle, all.size()));
      }
      default -> writeByShape(RuleTypes.named(field), constraint.cells(), values);
    }
  }

  /** Returns the index of the cell of a pill that lies nearest to the line. */
  private int startOfArrow(List<Integer> all, int circle) {
    int next = all.get(Math.min(circle, all.size() - 1));
    Comparator<Integer> nearest =
        Comparator.comparingDouble(
            i -> Math.hypot(row(all.get(i)) - row(next), all.get(i) % size - next % size));
    return IntStream.range(0, circle).boxed().min(nearest).orElse(0);
  }

  private void writeByShape(RuleType type, List<Integer> line, List<Integer> values) {
    String field = type.name();
    if (type.shape() == RuleType.Shape.GRID || type.shape() == RuleType.Shape.SIDES) {
      json.put(field, true);
      return;
    }
    ObjectNode entry = entry(field);
    switch (type.shape()) {
      case LINE -> names(entry.putArray("lines").addArray(), line);
      case HALVES -> {
        names(entry.putArray("cells"), line.subList(0, line.size() / 2));
        names(entry.putArray("cloneCells"), line.subList(line.size() / 2, line.size()));
      }
      case DIAGONAL, ROW -> writeClue(entry, line, type.shape() == RuleType.Shape.DIAGONAL);
      default -> names(entry.putArray("cells"), line);
    }
    if (type.values() == RuleType.Values.MANY) {
      values.forEach(entry.putArray("values")::add);
    } else if (values.size() == 1) {
      String value = values.get(0).toString();
      entry.put(
          "value",
          field.equals("xv") ? Map.of("5", "V", "10", "X").getOrDefault(value, value) : value);
    }
    if (!SHOWN.contains(field)) {
      draw(type, entry);
    }
  }

  /** A diagonal of one cell lies in a corner, and is entered from the side. */
  private void writeClue(ObjectNode entry, List<Integer> line, boolean diagonal) {
    int row = row(line.get(0));
    int column = line.get(0) % size;
    int down = line.size() > 1 ? row(line.get(1)) - row : row == 0 ? -1 : 1;
    int right = line.size() > 1 ? line.get(1) % size - column : column == 0 ? 1 : -1;
    entry.put("cell", "R" + (row - down + 1) + "C" + (column - right + 1));
    if (diagonal) {
      names(
          entry
              .put("direction", (down > 0 ? "D" : "U") + (right > 0 ? "R" : "L"))
              .putArray("cells"),
          line);
    }
  }

  private void draw(RuleType type, ObjectNode entry) {
    if (type.shape() == RuleType.Shape.LINE) {
      entry("line")
          .put("outlineC", COLOURS.getOrDefault(type.name(), "#8888AA"))
          .put("width", 0.3)
          .put("fromConstraint", type.name())
          .set("lines", entry.get("lines"));
    } else if (type.shape() == RuleType.Shape.ROW) {
      entry("text")
          .put("value", entry.path("value").asText())
          .put("fontC", "#000000")
          .put("size", 0.7)
          .put("fromConstraint", type.name())
          .putArray("cells")
          .add(entry.get("cell"));
    }
  }

  private ObjectNode entry(String field) {
    return json.withArrayProperty(field).addObject();
  }

  private void names(ArrayNode list, List<Integer> line) {
    line.forEach(cell -> list.add(name(cell)));
  }

  private String name(int cell) {
    return "R" + (row(cell) + 1) + "C" + (cell % size + 1);
  }

  private int row(int cell) {
    return cell / size;
  }
}
