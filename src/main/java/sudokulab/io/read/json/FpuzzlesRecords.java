package sudokulab.io.read.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import sudokulab.analysis.Constraints;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.fpuzzles.FpuzzlesDecoder;
import sudokulab.io.fpuzzles.FpuzzlesLink;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.scan.Tokens;

/** Makes records of f-puzzles, whether they come as JSON or in a link. */
public final class FpuzzlesRecords {
  private FpuzzlesRecords() {}

  /** An f-puzzle has a size, and a grid whose cells are objects. */
  static boolean isOne(Value object) {
    Value grid = object.keys().contains("size") ? object.field("grid") : null;
    Predicate<Value> objects =
        row -> row.isArray() && row.values().stream().anyMatch(Value::isObject);
    return grid != null && grid.values().stream().anyMatch(objects);
  }

  static RawRecord.Written ofObject(Value object, Origin origin, ReadOptions options) {
    return Flaw.at(origin.line(), "", () -> record(tree(object), origin, options));
  }

  /** Reads a link, or throws a {@link Flaw} that says what to do instead. */
  public static RawRecord.Written ofLink(String link, Origin origin, ReadOptions options) {
    try {
      JsonNode json =
          Json.mapper().readTree(Flaw.at(origin.line(), "", () -> FpuzzlesLink.unpack(link)));
      return Flaw.at(origin.line(), "", () -> record(json, origin, options));
    } catch (JsonProcessingException e) {
      throw new Flaw(origin.line(), "the link cannot be read: it holds no JSON");
    }
  }

  private static RawRecord.Written record(JsonNode json, Origin origin, ReadOptions options) {
    Puzzle puzzle = FpuzzlesDecoder.decode(json, options.ignoreDrawings());
    long line = origin.line();
    Symbols symbols =
        Objects.requireNonNullElse(options.symbols(), Symbols.standard(puzzle.size()));
    List<Cells> grids = new ArrayList<>(List.of(Cells.of(line, puzzle.givens(), symbols)));
    JsonNode claimed = json.path("solution");
    List<String> solution =
        claimed.isTextual()
            ? Tokens.cellsOf(claimed.asText())
            : claimed.valueStream().map(digit -> symbol(digit.asText(""), symbols)).toList();
    if (!solution.stream().allMatch(Cells::isMark)) {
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
    return new RawRecord.Written(
        origin, grids, Value.NO_FIELDS.and("title", title), List.of(), stated, note);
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
