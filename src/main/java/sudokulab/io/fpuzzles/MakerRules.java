package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.io.Printable;

/**
 * Maps the constraints of Sudoku Maker onto the catalogue. Most follow from the shape of their
 * type.
 */
final class MakerRules {
  private static final int DIFFERENCE = 200;
  private static final int RATIO = 201;

  /** Sudoku Maker numbers its types in runs. */
  private static final Map<Integer, List<String>> RUNS =
      Map.of(
          10,
              List.of(
                  "diagonal-",
                  "diagonal+",
                  "antiking",
                  "antiknight",
                  "disjointgroups",
                  "nonconsecutive",
                  "globalentropy"),
          100, List.of("even", "odd", "maximum", "minimum"),
          200, List.of("difference", "ratio", "xv"),
          300,
              List.of(
                  "thermometer", "killercage", "clone", "quadruple", "lookandsay", "extraregion"),
          400,
              List.of(
                  "renban",
                  "whispers",
                  "palindrome",
                  "betweenline",
                  "regionsumline",
                  "sequence",
                  "entropicline",
                  "lockout",
                  "arrow",
                  "doublearrow"),
          500, List.of("littlekillersum", "sandwichsum", "xsum", "skyscraper", "numberedrooms"),
          600, List.of("rowindexer", "columnindexer"));

  private final EditorPuzzle source;
  private final int size;
  private final List<JsonNode> all;

  /** A constraint that the editor's solver ignores is shown to players, but may mean anything. */
  private boolean onlyDrawn;

  MakerRules(EditorPuzzle source, List<JsonNode> all) {
    this.source = source;
    this.size = source.size;
    this.all = all;
  }

  void read(JsonNode json) {
    String type = typeName(MakerDecoder.typeOf(json));
    onlyDrawn = json.path("solverIgnored").asBoolean();
    switch (type) {
      case "globalentropy" -> readGlobalGroups(DigitGroups.of(json, size));
      case "killercage", "lookandsay" -> items(json, "cages").forEach(cage -> readCage(type, cage));
      case "clone" -> items(json, "groups").forEach(group -> readClones(cells(group)));
      case "quadruple" -> items(json, "clues").forEach(this::readQuadruple);
      case "arrow" -> items(json, "bulbsWithArrows").forEach(this::readArrows);
      default -> readByShape(RuleTypes.named(type), json);
    }
  }

  private static String typeName(int number) {
    int first = number < 100 ? 10 : number / 100 * 100;
    List<String> run = RUNS.getOrDefault(first, List.of());
    if (number < first || number - first >= run.size()) {
      throw new IllegalArgumentException(
          "Sudoku Maker's constraint of type " + number + " is not supported");
    }
    return run.get(number - first);
  }

  private void readByShape(RuleType type, JsonNode json) {
    String name = type.name();
    switch (type.shape()) {
      case CELL -> cells(json.path("cells")).forEach(cell -> add(name, List.of(cell), List.of()));
      case GROUP -> add(name, cells(json.path("cells")).stream().distinct().toList(), List.of());
      case DOT -> readDots(name, json);
      case LINE ->
          items(json, name.equals("thermometer") ? "thermometers" : "lines")
              .forEach(line -> readLine(name, json, cells(line)));
      case DIAGONAL, ROW -> items(json, "clues").forEach(clue -> readOutsideClue(type, clue));
      default ->
          add(
              name,
              List.of(),
              type.values() == RuleType.Values.REGIONS ? source.regionValues() : List.of());
    }
  }

  private void readLine(String type, JsonNode json, List<Integer> line) {
    switch (type) {
      case "thermometer" ->
          add(json.path("slow").asBoolean() ? "slowthermometer" : type, line, List.of());
      case "whispers" -> add(type, line, optional(json.path("minDifference"), (size + 1) / 2));
      case "entropicline" -> add(DigitGroups.of(json, size).lineType(), line, List.of());
      case "regionsumline" ->
          add(
              type,
              json.path("singleRegionTotals").asBoolean() ? byRegion(line) : line,
              source.regionValues());
      default -> add(type, line, List.of());
    }
  }

  /** Where all visits to a region make one total, the line is taken region by region. */
  private List<Integer> byRegion(List<Integer> line) {
    List<Integer> order = line.stream().map(source.regions::get).toList();
    return line.stream()
        .distinct()
        .sorted(Comparator.comparing(cell -> order.indexOf(source.regions.get(cell))))
        .toList();
  }

  private void readGlobalGroups(DigitGroups groups) {
    if (groups.areLowMiddleAndHigh()) {
      add("globalentropy", List.of(), List.of());
    } else {
      groups.all().forEach(group -> add("globalentropy", List.of(), List.copyOf(group)));
    }
  }

  /**
   * A mark lifts the negative rule of its own kind, and a dot may lift that of the other colour.
   */
  private void readDots(String type, JsonNode json) {
    int number = MakerDecoder.typeOf(json);
    int usual = number == DIFFERENCE ? 1 : number == RATIO ? 2 : -1;
    items(json, "clues")
        .forEach(clue -> add(type, side(clue), optional(clue.path("value"), usual)));
    List<Integer> banned =
        Nodes.numbers(json.path("negative"), "negative").stream().sorted().toList();
    if (!banned.isEmpty()) {
      String lifting =
          number == DIFFERENCE
              ? "overrideNegativeDifferences"
              : number == RATIO ? "overrideNegativeRatios" : "";
      List<Integer> exempt =
          all.stream()
              .filter(
                  other -> MakerDecoder.typeOf(other) == number || other.path(lifting).asBoolean())
              .flatMap(other -> items(other, "clues").stream())
              .flatMap(clue -> side(clue).stream())
              .toList();
      boolean plain = banned.equals(usual < 0 ? List.of(5, 10) : List.of(usual));
      add(
          number == DIFFERENCE ? "nonconsecutive" : "negative" + type,
          exempt,
          plain ? List.of() : banned);
    }
  }

  /** The sides are numbered row by row: first the left side of each cell, and then the lower. */
  private List<Integer> side(JsonNode clue) {
    int edge = Nodes.number(clue.path("edge"), "edge");
    int row = edge / size / 2;
    int column = edge % size;
    return edge / size % 2 == 0
        ? List.of(cell(row, column - 1), cell(row, column))
        : List.of(cell(row, column), cell(row + 1, column));
  }

  private void readCage(String type, JsonNode cage) {
    List<Integer> cells = cells(cage.path("cells")).stream().distinct().toList();
    String clue = cage.path("value").asText("").replaceAll("[ ,]", "");
    if (type.equals("killercage")) {
      add(type, cells, optional(cage.path("value"), 0));
    } else if (clue.matches("(\\d\\d)*+")) {
      add(type, cells, clue.chars().mapToObj(c -> c - '0').toList());
    } else {
      throw new IllegalArgumentException(
          "a look-and-say cage has the clue "
              + Printable.quoted(clue)
              + ", expected pairs of a count and a digit");
    }
  }

  /** The cells of one group all hold the same digit. */
  private void readClones(List<Integer> group) {
    group.stream().skip(1).forEach(cell -> add("clone", List.of(group.get(0), cell), List.of()));
  }

  private void readQuadruple(JsonNode clue) {
    int corner = Nodes.number(clue.path("corner"), "corner");
    List<Integer> cells = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int row = corner / (size + 1) - 1 + i / 2;
      int column = corner % (size + 1) - 1 + i % 2;
      cells.addAll(source.has(row, column) ? List.of(cell(row, column)) : List.of());
    }
    add("quadruple", cells, Nodes.numbers(clue.path("digits"), "digits"));
  }

  /**
   * A pill's number stands in reading order. Each arrow starts in it, so its first cell is not
   * added.
   */
  private void readArrows(JsonNode bulb) {
    List<Integer> pill = cells(bulb.path("bulbCells")).stream().sorted().toList();
    for (JsonNode arrow : items(bulb, "arrows")) {
      RuleFields.arrow(pill, cells(arrow))
          .ifPresent(each -> add(each.type(), each.cells(), each.values()));
    }
  }

  private void readOutsideClue(RuleType type, JsonNode clue) {
    int outer = Nodes.number(clue.path("outerCell"), "outerCell");
    int row = outer / (size + 2) - 1;
    int column = outer % (size + 2) - 1;
    int rising = clue.path("diagonal").asInt();
    if (rising != 0 && type.shape() != RuleType.Shape.DIAGONAL) {
      throw new IllegalArgumentException(type.name() + " along a diagonal is not supported");
    }
    boolean down = source.has(row + 1, column - rising);
    String direction = rising == 0 ? "" : (down ? "D" : "U") + (down == (rising < 0) ? "R" : "L");
    source.drawings.addRule(type.name(), List.of(Nodes.name(row, column)), "");
    if (!Nodes.isEmpty(clue.path("value"))) {
      add(
          type.name(),
          OutsideClues.cellsSeen(source, type, row, column, direction),
          optional(clue.path("value"), -1));
    }
  }

  private void add(String type, List<Integer> cells, List<Integer> values) {
    RuleType.Shape shape = RuleTypes.named(type).shape();
    boolean global = shape.isGlobal();
    List<String> names = global ? List.of() : cells.stream().map(source::name).toList();
    if (onlyDrawn && (global || !cells.isEmpty())) {
      source.drawings.add(new Drawings.Drawing(type + " that the solver ignores", names, "", ""));
    } else if (global || !cells.isEmpty()) {
      source.constraints.add(new Constraint(type, cells, values));
      source.drawings.addRule(
          type,
          shape == RuleType.Shape.ROW || shape == RuleType.Shape.DIAGONAL ? List.of() : names,
          "");
    }
  }

  /** Returns a value, or none if it is left out or is the usual one. */
  private static List<Integer> optional(JsonNode value, int usual) {
    int number = Nodes.isEmpty(value) ? usual : Nodes.number(value, "value");
    return number == usual ? List.of() : List.of(number);
  }

  /**
   * A field that is missing may have another name in a later format, so it is never taken as empty.
   */
  private static List<JsonNode> items(JsonNode json, String name) {
    return Nodes.list(json.path(name), name);
  }

  private List<Integer> cells(JsonNode list) {
    return Nodes.list(list, "cells").stream()
        .map(each -> Nodes.number(each, "cells"))
        .map(cell -> cell(cell / size, cell % size))
        .toList();
  }

  private int cell(int row, int column) {
    if (!source.has(row, column)) {
      throw new IllegalArgumentException(
          "a clue at " + Nodes.name(row, column) + " is off the grid");
    }
    return row * size + column;
  }
}
