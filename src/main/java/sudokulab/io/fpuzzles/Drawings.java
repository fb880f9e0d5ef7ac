package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sudokulab.io.Printable;

/**
 * Tells the drawings that only show a rule from those that may be one. Setters draw a copy of a
 * rule for viewers that lack it, but they also draw rules for which there is no field.
 */
final class Drawings {
  static final List<String> FIELDS = List.of("line", "circle", "rectangle", "text", "cage");

  private final Set<Set<String>> steps = new HashSet<>();
  private final List<Set<String>> cellsOfEntries = new ArrayList<>();

  /** Takes the entries of all the fields that state rules. */
  Drawings(List<JsonNode> entries) {
    for (JsonNode entry : entries) {
      steps.addAll(steps(entry));
      cellsOfEntries.add(Set.copyOf(texts(entry)));
    }
  }

  void refuseUnexplained(JsonNode json) {
    for (String field : FIELDS) {
      JsonNode drawings = json.path(field);
      for (JsonNode drawing :
          FpuzzlesDecoder.isEmpty(drawings)
              ? List.<JsonNode>of()
              : RuleFields.list(drawings, field)) {
        if (!isExplained(field, drawing)) {
          List<String> cells = texts(drawing.path(field.equals("line") ? "lines" : "cells"));
          throw new IllegalArgumentException(
              "the drawing \""
                  + field
                  + "\""
                  + (cells.isEmpty() ? "" : " at " + Printable.quoted(cells.get(0)))
                  + " matches no rule, so it may be a rule that is only drawn;"
                  + " --ignore-drawings goes on without it");
        }
      }
    }
  }

  private boolean isExplained(String field, JsonNode drawing) {
    if (!FpuzzlesDecoder.isEmpty(drawing.path("fromConstraint"))) {
      return true;
    }
    if (field.equals("line")) {
      return steps.containsAll(steps(drawing));
    }
    boolean note =
        field.equals("cage") && drawing.path("value").asText().matches("(?s)\\p{Alpha}\\w*: .*");
    List<String> cells = texts(drawing.path("cells"));
    return note
        || (!cells.isEmpty() && cellsOfEntries.stream().anyMatch(all -> all.containsAll(cells)));
  }

  private static List<Set<String>> steps(JsonNode entry) {
    List<Set<String>> steps = new ArrayList<>();
    for (JsonNode line : entry.path("lines")) {
      List<String> cells = texts(line);
      for (int i = 1; i < cells.size(); i++) {
        steps.add(Set.copyOf(cells.subList(i - 1, i + 1)));
      }
    }
    return steps;
  }

  private static List<String> texts(JsonNode node) {
    return node.isValueNode()
        ? List.of(node.asText().toUpperCase(Locale.ROOT))
        : node.valueStream().flatMap(inner -> texts(inner).stream()).toList();
  }
}
