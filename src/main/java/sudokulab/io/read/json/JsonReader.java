package sudokulab.io.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Json;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.UnreadRules;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.ParserInput;

/**
 * Parses the JSON values that start on one line. A small value is read whole, so that rules count
 * wherever they stand in it. In a large one, the outermost array is handed on as it fills.
 */
public final class JsonReader implements RecordReader {
  /** More than the largest puzzle needs, with its solution, regions and cages. */
  private static final int HANDED_ON_AT = 50_000;

  private static final int MOST_HELD = 250_000;

  private final LineBuffer lines;
  private final RecordQueue records;
  private final JsonNesting nesting;
  private final ParserInput input;
  private final List<Value> open = new ArrayList<>();
  private JsonParser parser;
  private long firstLine;
  private long recordsBefore;
  private int held;
  private @Nullable Value streamed;

  public JsonReader(LineBuffer lines, RecordQueue records) throws IOException {
    this.lines = lines;
    this.records = records;
    this.nesting = new JsonNesting(records);
    this.input = new ParserInput(lines, this::isCutShort);
    this.parser = Json.STREAMS.createParser(input);
    this.firstLine = lines.number();
    this.recordsBefore = records.count();
  }

  /** In JSON Lines, a record that lacks its end must not swallow the next. */
  private boolean isCutShort() {
    String text = input.piece().strip();
    if (input.line() != firstLine || open.isEmpty()) {
      return false;
    }
    boolean object = open.get(0).isObject();
    boolean goesOn = text.endsWith("[") || text.endsWith(object ? "}," : ",");
    return !goesOn && lines.buffer()[lines.position()] == (object ? '{' : '[');
  }

  @Override
  public boolean advance() throws IOException {
    try {
      long before = records.count();
      while (records.count() == before) {
        Value value = readToken();
        if (value != null && open.isEmpty()) {
          nesting.readDocument(value, records.count() > recordsBefore);
          return startNextValue();
        }
        if (value != null) {
          attach(value);
        }
      }
      return true;
    } catch (JsonProcessingException e) {
      return recover(
          "bad JSON: "
              + e.getOriginalMessage()
                  .replaceFirst("(?s)( \\(start marker| \\(for |: was expecting \\(|\n).*", ""));
    } catch (Flaw flaw) {
      return recover(flaw.problem());
    }
  }

  /** Returns the value that the next token completes, if it completes one. */
  private @Nullable Value readToken() throws IOException {
    JsonToken token = parser.nextToken();
    if (token == null) {
      throw new Flaw(input.line(), "the JSON ends too early");
    }
    String text = textOf(token);
    input.progress();
    held += 1 + text.length() / 32;
    if (held > MOST_HELD) {
      throw new Flaw(
          input.line(), "one JSON record holds more than the limit of " + MOST_HELD + " values");
    }
    if (token.isStructStart()) {
      if (open.size() == DEEPEST) {
        throw new Flaw(input.line(), "the JSON" + TOO_DEEP);
      }
      open.add(
          Value.container(
              token == JsonToken.START_ARRAY ? Value.Kind.ARRAY : Value.Kind.OBJECT, input.line()));
    } else if (token == JsonToken.FIELD_NAME) {
      open.get(open.size() - 1).keys().add(text);
    } else {
      return token.isStructEnd() ? close() : Value.scalar(input.line(), text);
    }
    return null;
  }

  /** Data frames write 5 as 5.0, and a gap as NaN. */
  private String textOf(JsonToken token) throws IOException {
    String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
    if (token != JsonToken.VALUE_NUMBER_FLOAT) {
      return text;
    }
    return text.equals("NaN") ? "" : Tokens.whole(text);
  }

  @SuppressWarnings("ReferenceEquality")
  private Value close() {
    Value item = open.remove(open.size() - 1);
    if (item == streamed) {
      handOn(item, open);
      // In its place goes a value that nothing mistakes for a puzzle.
      return open.isEmpty() ? item : Value.scalar(item.line(), "0");
    }
    if (streamed != null && item.isObject() && open.stream().allMatch(Value::isObject)) {
      UnreadRules.refuseAny(item);
    }
    return item;
  }

  private void attach(Value value) {
    Value parent = open.get(open.size() - 1);
    parent.values().add(value);
    List<Value> around = open.subList(0, open.size() - 1);
    if (held > HANDED_ON_AT
        && parent.isArray()
        && around.stream().allMatch(Value::isObject)
        && !isOwnList(around)) {
      streamed = parent;
      handOn(parent, around);
    }
  }

  /** A puzzle's constraints are no list of puzzles, however many they are. */
  private static boolean isOwnList(List<Value> around) {
    List<String> keys = around.isEmpty() ? List.of("") : around.get(around.size() - 1).keys();
    return keys.get(keys.size() - 1).equals("constraints");
  }

  private void handOn(Value array, List<Value> around) {
    nesting.readPart(array.values(), around);
    array.values().clear();
    // What the objects around the array hold stays in memory, so it still counts.
    held = around.stream().mapToInt(Value::weight).sum();
  }

  private boolean startNextValue() throws IOException {
    StringWriter unread = new StringWriter();
    parser.releaseBuffered(unread);
    parser.close();
    String rest = input.rewind(unread.toString()).replaceFirst("^[\\s,;)]+", "");
    if (lines.number() > input.line()
        && (rest.isEmpty() || rest.startsWith("#") || rest.startsWith("//"))) {
      return false;
    }
    parser = Json.STREAMS.createParser(input);
    firstLine = input.line();
    recordsBefore = records.count();
    held = 0;
    streamed = null;
    return true;
  }

  /** Goes on only after a value that stood on a line of its own: the rest of any other is noise. */
  private boolean recover(String problem) throws IOException {
    parser.close();
    salvage();
    boolean goOn = isOwnLine();
    String start = input.line() == firstLine ? "" : ", in the value from line " + firstLine;
    records.reject(
        new Flaw(
            input.line(), problem + start + (goOn ? "" : "; the rest of the file was not read")));
    if (!goOn) {
      lines.abandon();
    }
    return false;
  }

  private boolean isOwnLine() throws IOException {
    if (input.line() == firstLine) {
      input.finishLine();
    }
    if (!lines.hasMore()) {
      return true;
    }
    String next = lines.ahead(1);
    return input.line() == firstLine
        && (next.equals("{")
            || (next.equals("[") && !open.isEmpty() && !input.piece().strip().endsWith(","))
            || next.equals("#")
            || (recordsBefore > 0 && !Tokens.hasAny(next, " \t\"[")));
  }

  /** The records that a broken list completed are still good, unless rules may follow the list. */
  private void salvage() {
    if (!open.isEmpty()
        && open.get(0).isArray()
        && open.get(0).values().stream()
            .noneMatch(value -> value.isScalar() || value.isArrayOfScalars())) {
      nesting.readPart(open.get(0).values(), List.of());
    }
  }
}
