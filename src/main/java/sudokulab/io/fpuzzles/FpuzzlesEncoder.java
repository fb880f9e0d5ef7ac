package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
import sudokulab.io.RuleNames;

/** Writes a puzzle as the JSON of f-puzzles. */
public final class FpuzzlesEncoder {
  /** No editor has these fields, so the rule is also given to the players in words. */
  private static final Set<String> OURS =
      Set.of("sequence", "parityline", "numberedrooms", "lookandsay", "globalentropy");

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
      if (rules.region(cell) != FpuzzlesDecoder.usualRegion(size, cell)) {
        content.put("region", rules.region(cell));
      }
      cells.add(content);
    }
    Constraints.beyondRegions(rules).forEach(this::write);
    String words =
        RuleNames.of(rules).stream()
            .filter(OURS::contains)
            .map(RuleTypes::named)
            .map(type -> type.title() + ": " + type.meaning() + ".")
            .collect(Collectors.joining("\n"));
    if (!words.isEmpty()) {
      json.put("ruleset", words);
    }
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
          Equivalence.holds(puzzle, FpuzzlesDecoder.decode(json).puzzle(false))
              ? ""
              : "it would be read with other rules";
    } catch (IllegalArgumentException e) {
      problem = String.valueOf(e.getMessage());
    }
    if (!problem.isEmpty()) {
      throw new IllegalArgumentException("f-puzzles cannot store this puzzle: " + problem);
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
      // Editors differ in the usual difference, so it is always stated.
      case "whispers" ->
          writeByShape(
              RuleTypes.named(field),
              constraint.cells(),
              values.isEmpty() ? List.of((size + 1) / 2) : values);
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
    if (type.shape().isGlobal()) {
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
    if (type.values().isList()) {
      values.forEach(entry.putArray("values")::add);
    } else if (values.size() == 1) {
      String value = values.get(0).toString();
      entry.put(
          "value",
          field.equals("xv") ? Map.of("5", "V", "10", "X").getOrDefault(value, value) : value);
    }
    Copies.draw(json, field, entry);
  }

  /** A diagonal of one cell lies in a corner, and is entered from the side. */
  private void writeClue(ObjectNode entry, List<Integer> line, boolean diagonal) {
    int row = row(line.get(0));
    int column = line.get(0) % size;
    int down = line.size() > 1 ? row(line.get(1)) - row : row == 0 ? -1 : 1;
    int right = line.size() > 1 ? line.get(1) % size - column : column == 0 ? 1 : -1;
    entry.put("cell", Nodes.name(row - down, column - right));
    if (diagonal) {
      names(
          entry
              .put("direction", (down > 0 ? "D" : "U") + (right > 0 ? "R" : "L"))
              .putArray("cells"),
          line);
    }
  }

  private ObjectNode entry(String field) {
    return json.withArrayProperty(field).addObject();
  }

  private void names(ArrayNode list, List<Integer> line) {
    line.forEach(cell -> list.add(name(cell)));
  }

  private String name(int cell) {
    return Nodes.name(row(cell), cell % size);
  }

  private int row(int cell) {
    return cell / size;
  }
}
