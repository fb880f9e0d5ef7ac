package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A value of a JSON document or a table, which knows its line.
 *
 * @param text a scalar as written, with "" for null
 * @param keys an object's field names, in step with its values
 */
record Value(Kind kind, long line, String text, List<String> keys, List<Value> values) {
  /** The kinds of value. */
  enum Kind {
    SCALAR,
    ARRAY,
    OBJECT,
    /** An object whose values are a table's fields, and so all text. */
    ROW
  }

  static final Value NO_FIELDS = new Value(Kind.OBJECT, 0, "", List.of(), List.of());

  private static final List<String> NOTHING =
      List.of("", "false", "0", "no", "none", "[]", "classic", "standard", "normal");

  static Value scalar(long line, String text) {
    return new Value(Kind.SCALAR, line, text, List.of(), List.of());
  }

  static Value container(Kind kind, long line) {
    return new Value(kind, line, "", new ArrayList<>(), new ArrayList<>());
  }

  boolean isScalar() {
    return kind == Kind.SCALAR;
  }

  boolean isArray() {
    return kind == Kind.ARRAY;
  }

  boolean isObject() {
    return kind == Kind.OBJECT;
  }

  boolean isRow() {
    return kind == Kind.ROW;
  }

  boolean isEmpty() {
    return text.isEmpty() && values.isEmpty();
  }

  boolean isArrayOfScalars() {
    return isArray() && values.stream().allMatch(Value::isScalar);
  }

  /** Returns whether this is null, false, empty, or a word such as "classic". */
  boolean meansNothing() {
    return isScalar()
        ? NOTHING.contains(text.strip().toLowerCase(Locale.ROOT))
        : values.stream().allMatch(Value::meansNothing);
  }

  /** Returns the field with the first of these names that the object has, in any letter case. */
  @Nullable Value field(List<String> names) {
    int index = FieldNames.find(keys, names);
    return index < 0 ? null : values.get(index);
  }

  @Nullable Value field(String name) {
    return field(List.of(name));
  }

  List<String> texts() {
    return values.stream().map(value -> value.text().strip()).toList();
  }
}
