package sudokulab.io.read.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import sudokulab.analysis.Constraints;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.Symbols;
import sudokulab.io.fpuzzles.FpuzzlesDecoder;
import sudokulab.io.fpuzzles.FpuzzlesLink;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.Value;

/** Makes records of f-puzzles, whether they come as JSON or in a link. */
public final class FpuzzlesRecords {
  private FpuzzlesRecords() {}

  static void readObject(Value object, RecordQueue records) {
    add(tree(object), object.line(), records);
  }

  /** Reads a link, or throws a {@link Flaw} that says what to do instead. */
  public static void readLink(String link, long line, RecordQueue records) {
    try {
      add(Json.mapper().readTree(FpuzzlesLink.unpack(link)), line, records);
    } catch (JsonProcessingException e) {
      throw new Flaw(line, "the link cannot be read: it holds no JSON");
    } catch (IllegalArgumentException e) {
      throw new Flaw(line, String.valueOf(e.getMessage()));
    }
  }

  private static void add(JsonNode json, long line, RecordQueue records) {
    Puzzle puzzle;
    try {
      puzzle = FpuzzlesDecoder.decode(json, records.hints().ignoreDrawings());
    } catch (IllegalArgumentException e) {
      throw new Flaw(line, String.valueOf(e.getMessage()));
    }
    Symbols symbols =
        Objects.requireNonNullElse(records.hints().symbols(), Symbols.standard(puzzle.size()));
    List<Cells> grids = new ArrayList<>();
    grids.add(
        Cells.on(line, Arrays.stream(puzzle.givens().digits()).mapToObj(symbols::symbol).toList()));
    JsonNode claimed = json.path("solution");
    List<String> solution =
        claimed.isTextual()
            ? Cells.ofField(line, claimed.asText()).texts()
            : claimed.valueStream().map(digit -> symbol(digit.asText(""), symbols)).toList();
    if (!solution.stream().allMatch(Tokens::isEmptyCell)) {
      grids.add(Cells.on(line, solution));
    }
    Rules rules = puzzle.rules();
    boolean prose = !json.path("ruleset").asText("").isBlank();
    StatedRules stated =
        new StatedRules(Constraints.regionsOnly(rules), List.of(), base -> rules, prose);
    long values =
        json.path("grid").findValues("value").stream().filter(value -> value.asInt() > 0).count();
    String note =
        values > puzzle.givens().filledCount()
            ? "digits without \"given\": true are a player's, and were ignored"
            : "";
    Value title = Value.scalar(line, json.path("title").asText(""));
    Value fields = new Value(Value.Kind.OBJECT, line, "", List.of("title"), List.of(title));
    records.add(new RawRecord.Written(records.at(line), fields, grids, stated, note));
  }

  private static String symbol(String digit, Symbols symbols) {
    return digit.matches("\\d\\d?") ? symbols.symbol(Integer.parseInt(digit)) : digit;
  }

  private static JsonNode tree(Value value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value.isScalar()) {
      return nodes.textNode(value.text());
    }
    List<JsonNode> parts = value.values().stream().map(FpuzzlesRecords::tree).toList();
    if (value.isArray()) {
      return nodes.arrayNode().addAll(parts);
    }
    ObjectNode object = nodes.objectNode();
    for (int i = 0; i < parts.size(); i++) {
      object.set(value.keys().get(i), parts.get(i));
    }
    return object;
  }
}
