package sudokulab.io.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Json;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.BareGrids;
import sudokulab.io.read.scan.Markup;
import sudokulab.io.read.scan.Tokens;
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

  private static final Pattern OBJECT =
      Pattern.compile("[\\s\\[]*+\\{\\s*+(}|(\"[^\"]*+\"|'[^']*+'|\\w++)\\s*+:)");

  /** A list of strings, of lists or of a cell on each line, or a very deep one. */
  private static final Pattern LIST =
      Pattern.compile(
          "\\s*+\\[\\s*+([\"'][^\"']{4}"
              + "|\\[[\\s\\[]*+(\"[^\"]*+\"|'[^']*+'|-?\\d++(\\.0)?|null|NaN|true|false)\\s*+,"
              + "|((\"[^\"]*+\"|-?\\d++|null),[ \t]*+[\r\n]\\s*+){4}|(\\[\\s*+){7})");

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

  public JsonReader(LineBuffer lines, RecordQueue records, BareGrids grids) throws IOException {
    this.lines = lines;
    this.records = records;
    this.nesting = new JsonNesting(records, grids);
    this.input = new ParserInput(lines, this::isCutShort);
    this.parser = Json.STREAMS.createParser(input);
    this.firstLine = lines.number();
    this.recordsBefore = records.count();
  }

  /** Lists that are not JSON, and a row in brackets, are left to be read as rows of a grid. */
  public static boolean startsAt(String text, boolean afterRows) {
    return OBJECT.matcher(text).lookingAt()
        || (LIST.matcher(text).lookingAt() && !afterRows && !text.contains("None"));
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
      String detail = "(?s)( \\(start marker| \\(for |: was expecting \\(|\n).*";
      return recover("bad JSON: " + e.getOriginalMessage().replaceFirst(detail, ""));
    } catch (Flaw flaw) {
      return recover(flaw.problem());
    }
  }

  /** Returns the value that the next token completes, if it completes one. */
  private @Nullable Value readToken() throws IOException {
    JsonToken token = parser.nextToken();
    Flaw.when(token == null, input.line(), "the JSON ends too early");
    String text = textOf(token);
    input.progress();
    held += 1 + text.length() / 32;
    Flaw.when(held > MOST_HELD, input.line(), "one record is over the limit of 250,000 values");
    if (token.isStructStart()) {
      Flaw.when(open.size() == DEEPEST, input.line(), "the JSON" + TOO_DEEP);
      Value.Kind kind = token == JsonToken.START_ARRAY ? Value.Kind.ARRAY : Value.Kind.OBJECT;
      open.add(new Value(kind, input.line(), "", new ArrayList<>(), new ArrayList<>()));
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
      return Markup.withBlanksMarked(text);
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
    return item;
  }

  private void attach(Value value) {
    Value parent = open.get(open.size() - 1);
    parent.values().add(value);
    List<Value> around = open.subList(0, open.size() - 1);
    // A puzzle's constraints are no list of puzzles, however many they are.
    Predicate<Value> wraps =
        object ->
            object.isObject() && !object.keys().get(object.keys().size() - 1).equals("constraints");
    if (held > HANDED_ON_AT && parent.isArray() && around.stream().allMatch(wraps)) {
      streamed = parent;
      handOn(parent, around);
    }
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
    // The records that a broken list completed are still good, unless rules may follow the list.
    Value list = open.isEmpty() ? Value.NO_FIELDS : open.get(0);
    if (list.isArray()
        && list.values().stream().noneMatch(v -> v.isScalar() || v.isArrayOfScalars())) {
      nesting.readPart(list.values(), List.of());
    }
    boolean goOn = isOwnLine();
    String start = input.line() == firstLine ? "" : ", in the value from line " + firstLine;
    String end = goOn ? "" : "; the rest of the file was not read";
    records.reject(new Flaw(input.line(), problem + start + end));
    if (!goOn) {
      lines.abandon();
    }
    return false;
  }

  private boolean isOwnLine() throws IOException {
    if (input.line() == firstLine) {
      input.finishLine();
    }
    String next = lines.hasMore() ? lines.ahead(1) : "";
    boolean list = next.equals("[") && !open.isEmpty() && !input.piece().strip().endsWith(",");
    boolean record = list || next.matches(recordsBefore > 0 ? "[^ \t\"\\[]" : "[{#]");
    return next.isEmpty() || (input.line() == firstLine && record);
  }
}
