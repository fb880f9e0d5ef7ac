package sudokulab.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.RuleNames;

/** Writes the JSON form, which carries every rule. {@code JsonRules} reads it. */
public final class JsonForm {
  private static final String REGION_LABELS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+=";

  private JsonForm() {}

  public static String line(Puzzle puzzle, @Nullable Grid solution) {
    return Json.object(
        json -> {
          json.writeNumberField("format", 1);
          json.writeStringField("puzzle", puzzle.givens().toString());
          writeRules(json, puzzle.rules());
          if (solution != null) {
            json.writeStringField("solution", solution.toString());
          }
        });
  }

  /** Adds to an open object those of box, rules, regions and cages that the rules need. */
  public static void writeRules(JsonGenerator json, Rules rules) throws IOException {
    Optional<String> box = RuleNames.unusualBox(rules);
    if (box.isPresent()) {
      json.writeStringField("box", box.get());
    }
    List<String> names = new ArrayList<>(RuleNames.of(rules));
    names.removeAll(List.of("jigsaw", "killer"));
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
  }

  private static void writeCages(JsonGenerator json, Rules rules) throws IOException {
    Grid grid = Grid.empty(rules.size());
    json.writeArrayFieldStart("cages");
    for (Cage cage : rules.cages()) {
      json.writeStartObject();
      json.writeNumberField("sum", cage.sum());
      json.writeArrayFieldStart("cells");
      for (int cell : cage.cells()) {
        json.writeString(grid.cellName(cell));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
