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
import sudokulab.io.Characters;
import sudokulab.io.Json;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.fpuzzles.EditorLink;
import sudokulab.io.fpuzzles.EditorPuzzle;
import sudokulab.io.fpuzzles.FpuzzlesDecoder;
import sudokulab.io.fpuzzles.MakerDecoder;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.scan.Tokens;

/**
 * Makes records of the puzzles of f-puzzles and Sudoku Maker, whether they come as JSON or in a
 * link.
 */
public final class EditorRecords {
  private EditorRecords() {}

  /** An f-puzzle has a size, and a grid whose cells are objects. */
  static boolean isOne(Value object) {
    Value grid = object.keys().contains("size") ? object.field("grid") : null;
    Predicate<Value> objects =
        row -> row.isArray() && row.values().stream().anyMatch(Value::isObject);
    return (grid != null && grid.values().stream().anyMatch(objects)) || isMakers(object);
  }

  /** Sudoku Maker has a list of cells, and numbers the types of its constraints. */
  private static boolean isMakers(Value object) {
    Value puzzle = object.keys().contains("constraints") ? object : object.field("puzzle");
    Value constraints =
        puzzle == null || puzzle.field("cells") == null ? null : puzzle.field("constraints");
    return constraints != null
        && (object.field("formatVersion") != null
            || constraints.values().stream()
                .anyMatch(each -> Characters.isNumber(each.text("type"))));
  }

  static RawRecord.Written ofObject(Value object, Origin origin, ReadOptions options) {
    return Flaw.at(origin.line(), "", () -> record(tree(object), origin, options));
  }

  /** Reads a link, or throws a {@link Flaw} that says what to do instead. */
  public static RawRecord.Written ofLink(String link, Origin origin, ReadOptions options) {
    try {
      JsonNode json =
          Json.mapper().readTree(Flaw.at(origin.line(), "", () -> EditorLink.unpack(link)));
      return Flaw.at(origin.line(), "", () -> record(json, origin, options));
    } catch (JsonProcessingException e) {
      throw new Flaw(origin.line(), "the link cannot be read: it holds no JSON");
    }
  }

  private static RawRecord.Written record(JsonNode json, Origin origin, ReadOptions options) {
    EditorPuzzle source =
        json.has("puzzle") || json.has("cells")
            ? MakerDecoder.decode(json)
            : FpuzzlesDecoder.decode(json);
    Puzzle puzzle = source.puzzle(options.ignoreDrawings());
    long line = origin.line();
    Symbols symbols =
        Objects.requireNonNullElse(options.symbols(), Symbols.standard(puzzle.size()));
    List<Cells> grids = new ArrayList<>(List.of(Cells.of(line, puzzle.givens(), symbols)));
    List<String> claimed = source.solution;
    List<String> solution =
        claimed.size() == 1
            ? Tokens.cellsOf(claimed.get(0))
            : claimed.stream().map(digit -> symbol(digit, symbols)).toList();
    if (!solution.stream().allMatch(Cells::isMark)) {
      grids.add(Cells.on(line, solution));
    }
    Rules rules = puzzle.rules();
    StatedRules stated =
        new StatedRules(Constraints.regionsOnly(rules), List.of(), base -> rules, source.prose);
    Value title = Value.scalar(line, source.title);
    return new RawRecord.Written(
        origin, grids, Value.NO_FIELDS.and("title", title), List.of(), stated, source.note());
  }

  private static String symbol(String digit, Symbols symbols) {
    return digit.matches("\\d\\d?") ? symbols.symbol(Integer.parseInt(digit)) : digit;
  }

  private static JsonNode tree(Value value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value.isScalar()) {
      return nodes.textNode(value.text());
    }
    List<JsonNode> parts = value.values().stream().map(EditorRecords::tree).toList();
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
