package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sudokulab.grid.Constraint;
import sudokulab.io.Printable;

/** Reads the JSON of f-puzzles. A mistake is an {@link IllegalArgumentException} for the user. */
public final class FpuzzlesDecoder {
  private static final List<String> DRAWINGS =
      List.of("line", "circle", "rectangle", "text", "cage");

  /** These carry no rule that a program can use. */
  private static final Set<String> REMARKS =
      Set.of(
          "size",
          "grid",
          "solution",
          "title",
          "author",
          "ruleset",
          "successMessage",
          "fogofwar",
          "foglight",
          "disabledlogic",
          "truecandidatesoptions",
          "highlightConflicts");

  private FpuzzlesDecoder() {}

  public static EditorPuzzle decode(JsonNode json) {
    EditorPuzzle source = grid(json);
    RuleFields fields = new RuleFields(source);
    List<String> unknown = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      String name = field.getKey();
      if (REMARKS.contains(name) || Nodes.isEmpty(field.getValue())) {
        continue;
      }
      if (DRAWINGS.contains(name)) {
        Nodes.list(field.getValue(), name)
            .forEach(drawing -> readDrawing(source, name, drawing, fields));
      } else if (RuleFields.knows(name)) {
        fields.read(name, field.getValue());
      } else {
        unknown.add(Printable.quoted(name));
      }
    }
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          (unknown.size() == 1 ? "the rule " : "the rules ")
              + String.join(", ", unknown)
              + (unknown.size() == 1 ? " is" : " are")
              + " not supported");
    }
    fields.finish();
    JsonNode claimed = json.path("solution");
    source.solution =
        claimed.isTextual()
            ? List.of(claimed.asText())
            : claimed.valueStream().map(digit -> digit.asText("")).toList();
    source.title = json.path("title").asText("");
    source.prose = !json.path("ruleset").asText("").isBlank();
    return source;
  }

  /** Returns the box of a cell, from 0, where none is stated. A prime size has its rows. */
  static int usualRegion(int size, int cell) {
    int height = (int) Math.sqrt(size);
    while (size % height != 0) {
      height--;
    }
    return cell / size / height * height + cell % size / (size / height);
  }

  private static EditorPuzzle grid(JsonNode json) {
    JsonNode rows = json.path("grid");
    EditorPuzzle source =
        new EditorPuzzle(json.has("size") ? Nodes.number(json.get("size"), "size") : rows.size());
    int size = source.size;
    for (int cell = 0; cell < size * size; cell++) {
      JsonNode content = rows.path(cell / size).path(cell % size);
      if (rows.size() != size || rows.path(cell / size).size() != size || !content.isObject()) {
        throw new IllegalArgumentException(
            "\"grid\" must be " + size + " rows of " + size + " objects");
      }
      readCell(source, cell, content);
    }
    source.requireWholeRegions();
    return source;
  }

  private static void readCell(EditorPuzzle source, int cell, JsonNode content) {
    JsonNode region = content.path("region");
    if (region.isMissingNode()) {
      source.regions.set(cell, usualRegion(source.size, cell) + 1);
    } else if (!Nodes.isEmpty(region)) {
      source.regions.set(cell, Nodes.number(region, source.name(cell) + "'s region") + 1);
    }
    source.give(cell, content);
    List<JsonNode> marks =
        source.givens[cell] > 0
            ? List.of()
            : Nodes.anyList(content.path("givenPencilMarks"), "givenPencilMarks");
    if (!marks.isEmpty()) {
      List<Integer> digits = marks.stream().map(mark -> source.digit(mark, cell)).toList();
      source.constraints.add(new Constraint("candidates", List.of(cell), digits));
    }
    if (source.givens[cell] == 0 && content.path("value").asInt() > 0) {
      source.notePlayersDigits();
    }
  }

  private static void readDrawing(
      EditorPuzzle source, String field, JsonNode drawing, RuleFields fields) {
    String from =
        Copies.typeOf(
            Nodes.isEmpty(drawing.path("fromConstraint"))
                ? ""
                : drawing.path("fromConstraint").asText());
    List<JsonNode> parts =
        field.equals("line")
            ? Nodes.anyList(drawing.path("lines"), field)
            : List.of(drawing.path("cells"));
    for (JsonNode cells : parts) {
      source
          .drawings
          .add(
              new Drawings.Drawing(
                  field, Nodes.names(cells), drawing.path("value").asText(""), from))
          .ifPresent(fields::turnOn);
    }
  }
}
