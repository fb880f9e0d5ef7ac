package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its line, which Jackson's own tree does not.
 *
 * @param text a scalar as written, with "" for null
 * @param keys an object's field names, in step with its values
 */
record Value(Kind kind, long line, String text, List<String> keys, List<Value> values) {
  /** The kinds of value. */
  enum Kind {
    SCALAR,
    ARRAY,
    OBJECT
  }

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

  boolean isArrayOfScalars() {
    return isArray() && values.stream().allMatch(Value::isScalar);
  }

  /** Returns whether this is null, false, empty, or a word such as "classic". */
  boolean meansNothing() {
    return isScalar() ? FieldNames.meansNothing(text) : values.stream().allMatch(Value::meansNothing);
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
