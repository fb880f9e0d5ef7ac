package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;

/** How editors draw a copy of a rule, for the viewers that do not know the rule itself. */
final class Copies {
  private record Style(String name, String colour) {}

  /** The editors know a copy by this name. Plain f-puzzles shows the rules that are not here. */
  private static final Map<String, Style> LINES =
      Map.ofEntries(
          Map.entry("renban", new Style("Renban", "#F067F0")),
          Map.entry("whispers", new Style("Whispers", "#67F067")),
          Map.entry("regionsumline", new Style("Region Sum Line", "#2ECBFF")),
          Map.entry("entropicline", new Style("Entropic Line", "#FFCCAA")),
          Map.entry("modularline", new Style("Modular Line", "#33BBBB")),
          Map.entry("zipperline", new Style("Zipper Line", "#CDB1EC")),
          Map.entry("lockout", new Style("Lockout", "#AABEEF")),
          Map.entry("nabner", new Style("Nabner", "#C9C883")),
          Map.entry("doublearrow", new Style("Double Arrow", "#C54B8B")),
          Map.entry("slowthermometer", new Style("Slow Thermometer", "#6495ED")),
          Map.entry("sequence", new Style("Sequence", "#AAAAAA")),
          Map.entry("parityline", new Style("Parity Line", "#FF6666")));

  private static final Map<String, String> OTHERS =
      Map.of(
          "xsum", "X Sum",
          "skyscraper", "Skyscraper",
          "numberedrooms", "Numbered Rooms",
          "rowindexer", "Row Indexer",
          "columnindexer", "Column Indexer",
          "boxindexer", "Box Indexer",
          "lookandsay", "Look and Say");

  private Copies() {}

  /** Returns the type of rule that a name in {@code fromConstraint} stands for. */
  static String typeOf(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z]", "")
        .replaceFirst(".*whisper.*", "whispers")
        .replaceFirst("^entropic$", "entropicline");
  }

  static boolean isDrawnAsLine(String type) {
    return LINES.containsKey(type);
  }

  /** Returns the field of the drawing at the end of such a line or in such a cell, or "". */
  static String endShape(String type) {
    return switch (type) {
      case "lockout", "even" -> "rectangle";
      case "doublearrow", "slowthermometer", "odd" -> "circle";
      default -> "";
    };
  }

  /** Returns the field of the drawing that shows a rule which is no line, and its value, or "". */
  static String labelShape(String type) {
    RuleType.Shape shape = RuleTypes.find(type).map(RuleType::shape).orElse(RuleType.Shape.GRID);
    return switch (shape) {
      case ROW -> "text";
      case GROUP, HALVES -> "cage";
      default -> type.endsWith("indexer") ? "cage" : "";
    };
  }

  /** Adds the copy of a rule's entry to an f-puzzle, if it needs one. */
  static void draw(ObjectNode json, String type, ObjectNode entry) {
    if (LINES.containsKey(type)) {
      drawLine(json, type, entry, LINES.get(type));
    } else if (OTHERS.containsKey(type)) {
      String digits =
          entry.path("values").valueStream().map(JsonNode::asText).collect(Collectors.joining());
      ObjectNode label =
          copy(json, labelShape(type), OTHERS.get(type))
              .put("value", entry.path("value").asText() + digits);
      label.put("fontC", "#000000").put("outlineC", "#000000").put("size", 0.7);
      label.set(
          "cells",
          entry.has("cell") ? json.arrayNode().add(entry.get("cell")) : entry.get("cells"));
    }
  }

  private static void drawLine(ObjectNode json, String type, ObjectNode entry, Style usual) {
    int belowGerman = (json.path("size").asInt() + 1) / 2 - entry.path("value").asInt();
    Style style =
        !type.equals("whispers")
            ? usual
            : belowGerman == 0
                ? new Style("German Whispers", usual.colour)
                : belowGerman == 1 ? new Style("Dutch Whispers", "#FF9A00") : usual;
    copy(json, "line", style.name)
        .put("outlineC", style.colour)
        .put("width", 0.3)
        .set("lines", entry.get("lines"));
    JsonNode line = entry.path("lines").path(0);
    if (style.name.equals("Whispers")) {
      // No colour stands for this difference, so it is written on the line.
      copy(json, "text", style.name)
          .put("value", entry.path("value").asText())
          .put("fontC", "#000000")
          .put("size", 0.3)
          .putArray("cells")
          .add(line.path(0));
    }
    List<JsonNode> ends =
        type.equals("slowthermometer")
            ? List.of(line.path(0))
            : List.of(line.path(0), line.path(line.size() - 1));
    for (JsonNode end : endShape(type).isEmpty() ? List.<JsonNode>of() : ends) {
      double width = type.equals("lockout") ? 0.6 : 0.8;
      copy(json, endShape(type), style.name)
          .put("baseC", style.colour)
          .put("outlineC", style.colour)
          .put("width", width)
          .put("height", width)
          .put("angle", 45)
          .putArray("cells")
          .add(end);
    }
  }

  private static ObjectNode copy(ObjectNode json, String field, String name) {
    return json.withArrayProperty(field).addObject().put("fromConstraint", name);
  }
}
