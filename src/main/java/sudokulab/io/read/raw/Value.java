package sudokulab.io.read.raw;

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
public record Value(Kind kind, long line, String text, List<String> keys, List<Value> values) {
  /** The kinds of value. */
  public enum Kind {
    SCALAR,
    ARRAY,
    OBJECT,
    /** An object whose values are a table's fields, and so all text. */
    ROW
  }

  public static final Value NO_FIELDS = new Value(Kind.OBJECT, 0, "", List.of(), List.of());

  private static final List<String> NOTHING =
      List.of("", "false", "0", "no", "none", "[]", "classic", "standard", "normal");

  public static Value scalar(long line, String text) {
    return new Value(Kind.SCALAR, line, text, List.of(), List.of());
  }

  public static Value container(Kind kind, long line) {
    return new Value(kind, line, "", new ArrayList<>(), new ArrayList<>());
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

  /** Returns whether this is null, false, empty, or a word such as "classic". */
  public boolean meansNothing() {
    return isScalar()
        ? NOTHING.contains(text.strip().toLowerCase(Locale.ROOT))
        : values.stream().allMatch(Value::meansNothing);
  }

  /** Returns the field with the first of these names that the object has, in any letter case. */
  public @Nullable Value field(List<String> names) {
    int index = FieldNames.find(keys, names);
    return index < 0 ? null : values.get(index);
  }

  public @Nullable Value field(String name) {
    return field(List.of(name));
  }

  /** Returns a measure of the memory that this takes, in which a short value counts as one. */
  public int weight() {
    return 1 + keys.size() + text.length() / 32 + values.stream().mapToInt(Value::weight).sum();
  }

  /** Returns whether this lists cells as in [[0, 1], [0, 2]]. */
  public boolean isListOfPairs() {
    return isArray() && !isEmpty() && values.stream().allMatch(Value::isPair);
  }

  boolean isPair() {
    return isArray() && values.size() == 2 && String.join(",", texts()).matches("\\d\\d?,\\d\\d?");
  }

  public List<String> texts() {
    return values.stream().map(value -> value.text().strip()).toList();
  }
}
