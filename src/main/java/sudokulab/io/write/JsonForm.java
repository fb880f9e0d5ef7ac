package sudokulab.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.RuleNames;

/** Writes the JSON form, which carries every rule. {@code JsonRules} reads it. */
public final class JsonForm {
  /** The newest version, which added constraints. A puzzle without any is written as version 1. */
  public static final int FORMAT = 2;

  /** The character for each region, in order. */
  public static final String REGION_LABELS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+=";

  private JsonForm() {}

  public static String line(Puzzle puzzle, @Nullable Grid solution) {
    return Json.object(
        json -> {
          json.writeNumberField("format", puzzle.rules().constraints().isEmpty() ? 1 : FORMAT);
          json.writeStringField("puzzle", puzzle.givens().toString());
          writeRules(json, puzzle.rules());
          if (solution != null) {
            json.writeStringField("solution", solution.toString());
          }
        });
  }

  /**
   * Adds to an open object those of box, rules, regions, cages and constraints that the rules need.
   */
  public static void writeRules(JsonGenerator json, Rules rules) throws IOException {
    Optional<String> box = RuleNames.unusualBox(rules);
    if (box.isPresent()) {
      json.writeStringField("box", box.get());
    }
    List<String> names = new ArrayList<>(RuleNames.of(rules));
    names.retainAll(List.of("diagonal", "windoku"));
    if (!names.isEmpty()) {
      json.writeFieldName("rules");
      json.writeArray(names.toArray(String[]::new), 0, names.size());
    }
    if (rules.isJigsaw()) {
      StringBuilder labels = new StringBuilder();
      for (int cell = 0; cell < rules.cellCount(); cell++) {
        labels.append(REGION_LABELS.charAt(rules.region(cell)));
      }
      json.writeStringField("regions", labels.toString());
    }
    if (!rules.cages().isEmpty()) {
      writeCages(json, rules);
    }
    if (!rules.constraints().isEmpty()) {
      writeConstraints(json, rules);
    }
  }

  private static void writeConstraints(JsonGenerator json, Rules rules) throws IOException {
    json.writeArrayFieldStart("constraints");
    for (Constraint each : rules.constraints()) {
      json.writeStartObject();
      json.writeStringField("type", each.type());
      if (each.values().size() == 1) {
        json.writeNumberField("value", each.values().get(0));
      } else if (!each.values().isEmpty()) {
        json.writeFieldName("values");
        json.writeArray(
            each.values().stream().mapToInt(Integer::intValue).toArray(), 0, each.values().size());
      }
      if (!each.cells().isEmpty()) {
        writeCells(json, each.cells(), rules.size());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeCells(JsonGenerator json, List<Integer> cells, int size)
      throws IOException {
    Grid grid = Grid.empty(size);
    json.writeArrayFieldStart("cells");
    for (int cell : cells) {
      json.writeString(grid.cellName(cell));
    }
    json.writeEndArray();
  }

  private static void writeCages(JsonGenerator json, Rules rules) throws IOException {
    json.writeArrayFieldStart("cages");
    for (Cage cage : rules.cages()) {
      json.writeStartObject();
      json.writeNumberField("sum", cage.sum());
      writeCells(json, cage.cells(), rules.size());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
