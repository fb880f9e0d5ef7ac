package sudokulab.io.read.record;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a JSON document or a table, which knows its line.
 *
 * @param text a scalar as written, with "" for null
 * @param keys an object's field names, in step with its values
 */
public record Value(Kind kind, long line, String text, List<String> keys, List<Value> values) {
  /** The kinds of value. A row is an object whose values are a table's fields, and so all text. */
  public enum Kind {
    SCALAR,
    ARRAY,
    OBJECT,
    ROW
  }

  public static final Value NO_FIELDS = object(0, List.of(), List.of());

  public static Value scalar(long line, String text) {
    return new Value(Kind.SCALAR, line, text, List.of(), List.of());
  }

  public static Value array(long line, List<Value> values) {
    return new Value(Kind.ARRAY, line, "", List.of(), values);
  }

  public static Value object(long line, List<String> keys, List<Value> values) {
    return new Value(Kind.OBJECT, line, "", keys, values);
  }

  public boolean isScalar() {
    return kind == Kind.SCALAR;
  }

  public boolean isArray() {
    return kind == Kind.ARRAY;
  }

  public boolean isObject() {
    return kind == Kind.OBJECT;
  }

  public boolean isRow() {
    return kind == Kind.ROW;
  }

  public boolean isEmpty() {
    return text.isEmpty() && values.isEmpty();
  }

  public boolean isArrayOfScalars() {
    return isArray() && values.stream().allMatch(Value::isScalar);
  }

  /** Returns the field with the first of these names that the object has, in any letter case. */
  public @Nullable Value field(String... names) {
    for (String name : names) {
      for (int i = 0; i < keys.size(); i++) {
        if (keys.get(i).equalsIgnoreCase(name)) {
          return values.get(i);
        }
      }
    }
    return null;
  }

  /** Returns the text of such a field, or "" if there is none. */
  public String text(String... names) {
    Value field = field(names);
    return field == null ? "" : field.text;
  }

  /** Returns this object with one more field. */
  public Value and(String key, Value value) {
    List<String> names = Stream.concat(keys.stream(), Stream.of(key)).toList();
    return object(line, names, Stream.concat(values.stream(), Stream.of(value)).toList());
  }

  /** Returns the value on one line, without quotes. */
  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(",", "[", "]");
    for (int i = 0; i < values.size(); i++) {
      parts.add((keys.isEmpty() ? "" : keys.get(i) + ":") + values.get(i));
    }
    return isScalar() ? text : parts.toString();
  }

  public List<String> texts() {
    return values.stream().map(value -> value.text().strip()).toList();
  }

  /** Returns the scalars at any depth, in order. */
  public Stream<String> scalars() {
    return isScalar() ? Stream.of(text) : values.stream().flatMap(Value::scalars);
  }

  /** Returns a measure of the memory that this takes, in which a short value counts as one. */
  public int weight() {
    return 1 + keys.size() + text.length() / 32 + values.stream().mapToInt(Value::weight).sum();
  }
}
