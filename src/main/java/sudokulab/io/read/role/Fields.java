package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.Value;

/** Lays a record's values out flat, those of nested objects, lists and chats included. */
public final class Fields {
  /** A longer list is one of tokens or of records, not of a model's samples. */
  private static final int LONGEST_LIST = 64;

  private static final List<String> SPEAKER = List.of("role", "from", "speaker", "author", "type");
  private static final List<String> SAID = List.of("content", "value", "text", "parts", "message");
  private static final List<String> CALLED =
      List.of("tool_calls", "function_call", "function", "arguments");
  private static final List<String> ASKERS = List.of("user", "human", "system", "developer");
  private static final List<String> MODELS = List.of("assistant", "gpt", "model", "ai", "bot");

  private final List<Field> fields = new ArrayList<>();

  private Fields() {}

  public static List<Field> of(Value record) {
    Fields flat = new Fields();
    flat.addObject("", record);
    return flat.fields;
  }

  /** Returns a record without the values that a test picks, at any depth of its objects. */
  public static Value without(Value object, Predicate<Field> dropped) {
    Value rest = Value.container(object.kind(), object.line());
    for (int i = 0; i < object.values().size(); i++) {
      String key = object.keys().get(i);
      Value value = object.values().get(i);
      if (!dropped.test(new Field(key, Role.of(key), value, object))) {
        rest.keys().add(key);
        rest.values().add(value.isObject() ? without(value, dropped) : value);
      }
    }
    return rest;
  }

  /** Returns whether this is a list of turns, each with its speaker. */
  public static boolean isChat(Value list) {
    return list.isArray()
        && list.values().stream().anyMatch(turn -> isBy(turn, ASKERS) || isBy(turn, MODELS));
  }

  private void addObject(String prefix, Value object) {
    for (int i = 0; i < object.values().size(); i++) {
      add(prefix + object.keys().get(i), object.values().get(i), object);
    }
  }

  private void add(String path, Value value, Value owner) {
    List<Value> items = value.values();
    if (isChat(value)) {
      addChat(path, items, owner);
    } else if (isBy(value, MODELS)) {
      addChat(path, List.of(value), owner);
    } else if (isGridByRows(value)) {
      add(path, new Value(Value.Kind.ARRAY, value.line(), "", List.of(), items), owner);
    } else if (value.isObject() && !value.isEmpty()) {
      addObject(path + ".", value);
    } else if (items.size() == 1) {
      add(path, items.get(0), owner);
    } else if (items.isEmpty() || items.size() > LONGEST_LIST || isGrid(value)) {
      fields.add(new Field(path, Role.of(path), value, owner));
    } else {
      // A list of references or solutions holds alternatives, of which the first will do.
      boolean alternatives = Role.of(path).isAnswer() && Role.of(path).compareTo(Role.ANSWER) <= 0;
      for (int i = 0; i < (alternatives ? 1 : items.size()); i++) {
        add(alternatives ? path : path + "." + i, items.get(i), owner);
      }
    }
  }

  /** Returns whether an object has a row under each of the names "row1", "row2" and so on. */
  private static boolean isGridByRows(Value object) {
    List<String> keys = object.keys();
    int first = keys.size() >= 4 && keys.get(0).endsWith("0") ? 0 : 1;
    return keys.size() >= 4
        && IntStream.range(0, keys.size())
            .allMatch(i -> keys.get(i).matches("(?i)(r|row)[ _]?" + (first + i)));
  }

  private static boolean isGrid(Value list) {
    return list.values().stream().noneMatch(item -> Prose.hasWords(item.text()))
        && GridValues.isOne(list, 0);
  }

  /** The last turn that sets a puzzle counts. The model's turns before it only answer examples. */
  private void addChat(String path, List<Value> turns, Value owner) {
    int set = turns.size() - 1;
    while (set >= 0
        && !(isBy(turns.get(set), ASKERS) && !Prose.puzzles(0, said(turns.get(set))).isEmpty())) {
      set--;
    }
    List<Value> asked = turns.stream().filter(turn -> isBy(turn, ASKERS)).toList();
    addTurns(path + ".context", Role.CONTEXT, asked, owner);
    addTurns(path + ".user", Role.PUZZLE, set < 0 ? List.of() : List.of(turns.get(set)), owner);
    List<Value> replies = turns.stream().skip(set + 1L).filter(turn -> isBy(turn, MODELS)).toList();
    Role role = Role.of(path) == Role.REFERENCE ? Role.REFERENCE : Role.PREDICTION;
    addTurns(path + ".assistant", role, replies, owner);
  }

  private void addTurns(String path, Role role, List<Value> turns, Value owner) {
    if (!turns.isEmpty()) {
      String text = turns.stream().map(Fields::said).collect(Collectors.joining("\n(next turn)\n"));
      fields.add(new Field(path, role, Value.scalar(turns.get(0).line(), text), owner));
    }
  }

  private static boolean isBy(Value turn, List<String> speakers) {
    Value speaker = turn.isObject() && turn.field(SAID) != null ? turn.field(SPEAKER) : null;
    return speaker != null && speakers.contains(speaker.text().toLowerCase(Locale.ROOT));
  }

  /**
   * Returns the text of a turn, which may come in parts or as a call of a tool. Those that are
   * thoughts do not count.
   */
  private static String said(Value part) {
    if (!part.isObject()) {
      return part.isScalar()
          ? part.text()
          : part.values().stream().map(Fields::said).collect(Collectors.joining("\n"));
    }
    Value type = part.field("type");
    Value thought = part.field("thought");
    Value text = part.field(SAID);
    Value call = part.field(CALLED);
    boolean reasoning =
        (type != null && Role.of(type.text()) == Role.REASONING)
            || (thought != null && thought.text().equals("true"));
    String spoken = text == null ? "" : said(text);
    return reasoning ? "" : spoken.isEmpty() && call != null ? said(call) : spoken;
  }
}
