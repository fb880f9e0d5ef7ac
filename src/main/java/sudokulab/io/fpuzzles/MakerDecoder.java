package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;

/**
 * Reads the JSON of Sudoku Maker. A mistake is an {@link IllegalArgumentException} for the user.
 */
public final class MakerDecoder {
  private static final int GIVENS = 0;
  private static final int REGIONS = 1;
  private static final int CUSTOM = 1000;
  private static final int LINES = 2000;
  private static final int CAGES = 2001;
  private static final int SYMBOLS = 2002;
  private static final int ROWS_AND_COLUMNS = 2003;
  private static final int FOG = 4000;
  private static final int FOG_TRIGGERS = 4001;

  private final EditorPuzzle source;
  private final MakerRules rules;

  private MakerDecoder(EditorPuzzle source, List<JsonNode> constraints) {
    this.source = source;
    this.rules = new MakerRules(source, constraints);
  }

  /** Takes the whole document, or only its "puzzle". */
  public static EditorPuzzle decode(JsonNode json) {
    String version = json.path("formatVersion").asText("1");
    if (!version.matches("[01](\\..*)?")) {
      throw new IllegalArgumentException(
          "Sudoku Maker's format " + Printable.quoted(version) + " is not supported, only 1.x");
    }
    JsonNode puzzle = json.has("puzzle") ? json.get("puzzle") : json;
    List<JsonNode> all = Nodes.list(puzzle.path("constraints"), "constraints");
    List<JsonNode> enabled =
        all.stream().filter(each -> !each.path("disabled").asBoolean()).toList();
    refuseCustom(enabled);
    List<JsonNode> cells = Nodes.list(puzzle.path("cells"), "cells");
    EditorPuzzle source = new EditorPuzzle(size(puzzle, cells.size(), enabled));
    MakerDecoder decoder = new MakerDecoder(source, enabled);
    decoder.readCells(cells, ofType(all, GIVENS).isEmpty() || !ofType(enabled, GIVENS).isEmpty());
    decoder.readRegions(ofType(enabled, REGIONS));
    enabled.forEach(decoder::read);
    source.title = puzzle.path("name").asText("");
    source.prose = !puzzle.path("comment").asText("").isBlank();
    return source;
  }

  static int typeOf(JsonNode constraint) {
    return Nodes.number(constraint.path("type"), "a constraint's type");
  }

  static List<JsonNode> ofType(List<JsonNode> constraints, int type) {
    return constraints.stream().filter(each -> typeOf(each) == type).toList();
  }

  private static void refuseCustom(List<JsonNode> constraints) {
    List<String> names =
        ofType(constraints, CUSTOM).stream()
            .map(
                each ->
                    Printable.quoted(
                        each.path("name").asText(each.at("/definition/name").asText(""))))
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      throw new IllegalArgumentException(
          "it has "
              + (names.size() == 1 ? "a custom constraint, " : "custom constraints, ")
              + String.join(" and ", names)
              + ", whose JavaScript is never run");
    }
  }

  private static int size(JsonNode puzzle, int cells, List<JsonNode> constraints) {
    int side = puzzle.path("size").asInt((int) Math.sqrt(cells));
    int width =
        puzzle
            .path("width")
            .asInt(
                puzzle.has("height") ? cells / Math.max(1, puzzle.path("height").asInt()) : side);
    int height =
        puzzle.path("height").asInt(puzzle.has("width") ? cells / Math.max(1, width) : side);
    require(
        width == height,
        "its grid is " + width + " wide and " + height + " high, but only squares are supported");
    require(cells == width * width, "found " + cells + " cells, expected " + width * width);
    boolean custom = puzzle.path("type").asText().equals("custom");
    int least = puzzle.path("minDigit").asInt(1);
    int most = puzzle.path("maxDigit").asInt(custom ? 9 : least + width - 1);
    require(
        least == 1 && most == width,
        "its digits are %s to %s, but a %sx%s grid is supported only with 1 to %s"
            .formatted(least, most, width, width, width));
    List<JsonNode> houses = ofType(constraints, ROWS_AND_COLUMNS);
    Predicate<JsonNode> whole =
        area -> area.path("width").asInt() == width && area.path("height").asInt() == width;
    require(
        !custom
            || houses.stream()
                .anyMatch(
                    each ->
                        Nodes.isEmpty(each.path("areas"))
                            || each.path("areas").valueStream().anyMatch(whole)),
        "digits may repeat in its rows and columns, which is not supported");
    return width;
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }

  /** If every cell has a digit, those that are not given are the setter's solution. */
  private void readCells(List<JsonNode> cells, boolean givens) {
    for (int cell = 0; givens && cell < cells.size(); cell++) {
      source.give(cell, cells.get(cell));
    }
    List<String> digits =
        cells.stream()
            .map(cell -> cell.path("value").asText(""))
            .filter(text -> !text.isEmpty())
            .toList();
    if (digits.size() > Arrays.stream(source.givens).filter(digit -> digit > 0).count()) {
      if (digits.size() == cells.size()) {
        source.solution = digits;
      } else {
        source.notePlayersDigits();
      }
    }
  }

  private void readRegions(List<JsonNode> all) {
    require(all.size() <= 1, "it has several sets of regions, but only one is supported");
    for (JsonNode constraint : all) {
      List<JsonNode> regions = Nodes.list(constraint.path("regions"), "regions");
      require(regions.size() == source.givens.length, "regions: expected a number for each cell");
      for (int cell = 0; cell < regions.size(); cell++) {
        JsonNode region = regions.get(cell);
        source.regions.set(
            cell,
            Nodes.isEmpty(region) || region.asInt() < 0 ? 0 : Nodes.number(region, "regions") + 1);
      }
    }
    source.requireWholeRegions();
  }

  private void read(JsonNode constraint) {
    switch (typeOf(constraint)) {
      case GIVENS, REGIONS, ROWS_AND_COLUMNS, FOG, FOG_TRIGGERS -> {}
      case LINES -> {
        for (JsonNode line : Nodes.anyList(constraint.path("lines"), "lines")) {
          draw("cosmetic line", line.valueStream().flatMap(MakerDecoder::cellsAt).toList(), "");
        }
      }
      case CAGES -> {
        for (JsonNode cage : Nodes.anyList(constraint.path("cages"), "cages")) {
          List<String> cells =
              Nodes.numbers(cage.path("cells"), "cages").stream().map(source::name).toList();
          draw("cosmetic cage", cells, cage.path("value").asText(""));
        }
      }
      case SYMBOLS -> {
        for (JsonNode symbol : Nodes.anyList(constraint.path("symbols"), "symbols")) {
          draw(
              "cosmetic symbol",
              cellsAt(symbol.has("position") ? symbol.get("position") : symbol).toList(),
              "");
        }
      }
      default -> rules.read(constraint);
    }
  }

  private void draw(String field, List<String> cells, String value) {
    source
        .drawings
        .add(new Drawings.Drawing(field, cells, value, ""))
        .ifPresent(rule -> source.constraints.add(RuleNames.global(rule, source.constraints)));
  }

  /** Returns the cells that touch a point: one, or two on a side, or four at a corner. */
  private static Stream<String> cellsAt(JsonNode point) {
    double x = (point.isArray() ? point.path(0) : point.path("x")).asDouble();
    double y = (point.isArray() ? point.path(1) : point.path("y")).asDouble();
    return touching(y).stream()
        .flatMap(row -> touching(x).stream().map(column -> Nodes.name(row, column)));
  }

  private static List<Integer> touching(double place) {
    return Stream.of(place - 0.05, place + 0.05)
        .map(near -> (int) Math.floor(near))
        .distinct()
        .toList();
  }
}
