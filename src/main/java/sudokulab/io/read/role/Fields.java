package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.Words;

/** Lays a record's values out flat, those of nested objects, lists and chats included. */
public final class Fields {
  /** The end of the path of a chat's earlier exchanges: a list of prompts, each with its reply. */
  public static final String EARLIER = ".earlier";

  /** What stands between the turns of one speaker. */
  public static final String NEXT_TURN = "\n(next turn)\n";

  /** A longer list is one of tokens or of records, not of a model's samples. */
  private static final int LONGEST_LIST = 64;

  private final List<Field> fields = new ArrayList<>();

  private Fields() {}

  public static List<Field> of(Value record) {
    Fields flat = new Fields();
    flat.addObject("", record);
    return flat.fields;
  }

  /** Returns whether this is a list of turns, each with its speaker. */
  public static boolean isChat(Value list) {
    Predicate<Value> turn = item -> isBy(item, Words.ASKER) || isBy(item, Words.MODEL);
    return list.isArray() && list.values().stream().anyMatch(turn);
  }

  private void addObject(String prefix, Value object) {
    for (int i = 0; i < object.values().size(); i++) {
      add(prefix + object.keys().get(i), object.values().get(i), object);
    }
  }

  private void add(String path, Value value, Value owner) {
    List<Value> items = value.values();
    Field field = new Field(path, FieldName.of(path).role(), value, owner);
    if (isChat(value) || isBy(value, Words.MODEL)) {
      addChat(field, value.isArray() ? items : List.of(value));
    } else if (items.isEmpty() || field.role() == Role.RULE || isWhole(value)) {
      fields.add(field);
    } else if (String.join(" ", value.keys()).matches("(?i)((r|row)[ _]?\\d+ ?){4,}")) {
      add(path, Value.array(value.line(), items), owner);
    } else if (value.isObject()) {
      addObject(path + ".", value);
    } else {
      // A list of references or solutions holds alternatives, and the first stands for them all.
      boolean first = items.size() == 1 || field.role().isSolution();
      for (int i = 0; i < items.size(); i++) {
        add(first && i == 0 ? path : path + "." + i, items.get(i), owner);
      }
    }
  }

  private static boolean isWhole(Value value) {
    int count = value.isArray() ? value.values().size() : 0;
    boolean prose = value.texts().stream().anyMatch(t -> t.length() > 5 && ReplyProse.hasWords(t));
    boolean grid = count > 1 && !prose && GridValues.isOne(value, 0);
    return grid || count > LONGEST_LIST || CellList.of(value).isAll();
  }

  /** The last turn that sets a puzzle counts, with the model's turns after it. */
  private void addChat(Field chat, List<Value> turns) {
    long line = chat.value().line();
    List<Value> exchanges = new ArrayList<>();
    StringBuilder context = new StringBuilder();
    StringJoiner reply = new StringJoiner(NEXT_TURN);
    for (Value turn : turns) {
      Value text = Value.scalar(turn.line(), said(turn));
      if (isBy(turn, Words.MODEL)) {
        reply.add(text.text());
      } else if (isBy(turn, Words.ASKER) && !GridValues.puzzles(text).isEmpty()) {
        exchanges.addAll(List.of(Value.scalar(line, reply.toString()), text));
        reply = new StringJoiner(NEXT_TURN);
      }
      context.append(isBy(turn, Words.MODEL) ? "" : text.text() + NEXT_TURN);
    }
    addTurn(chat, ".context", Role.CONTEXT, Value.scalar(line, context.toString()));
    if (!exchanges.isEmpty()) {
      addTurn(chat, ".user", Role.PUZZLE, exchanges.remove(exchanges.size() - 1));
      addTurn(chat, EARLIER, Role.DRAFT, Value.array(line, exchanges.subList(1, exchanges.size())));
    }
    Value last = turns.get(turns.size() - 1);
    if (isBy(last, Words.MODEL) || reply.length() > 0) {
      Role role = chat.role() == Role.REFERENCE ? Role.REFERENCE : Role.PREDICTION;
      addTurn(chat, ".assistant", role, Value.scalar(last.line(), reply.toString()));
    }
  }

  private void addTurn(Field chat, String name, Role role, Value value) {
    fields.add(new Field(chat.path() + name, role, value, chat.owner()));
  }

  private static boolean isBy(Value turn, Words speakers) {
    return turn.isObject()
        && speakers.has(turn.text(Words.TURN_SPEAKER.all()).toLowerCase(Locale.ROOT))
        && turn.field(Words.TURN_TEXT.all()) != null;
  }

  /** Returns the text of a turn, which may come in parts or as a tool's input, but no thoughts. */
  private static String said(Value part) {
    if (Words.DRAFT.isIn(Words.of(part.text("type"))) || part.text("thought").equals("true")) {
      return "";
    }
    Stream<Value> named =
        Stream.of(Words.TURN_TEXT.all()).flatMap(k -> Stream.ofNullable(part.field(k)));
    Stream<Value> inside =
        part.field(Words.TURN_TEXT.all()) == null ? part.values().stream() : named;
    boolean row = part.isArrayOfScalars() && part.texts().stream().allMatch(t -> t.length() <= 2);
    return part.text() + String.join(row ? "," : "\n", inside.map(Fields::said).toList());
  }
}
