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
record Node(Kind kind, long line, String text, List<String> keys, List<Node> values) {
  /** The kinds of value. */
  enum Kind {
    SCALAR,
    ARRAY,
    OBJECT
  }

  static Node scalar(long line, String text) {
    return new Node(Kind.SCALAR, line, text, List.of(), List.of());
  }

  static Node container(Kind kind, long line) {
    return new Node(kind, line, "", new ArrayList<>(), new ArrayList<>());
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
    return isArray() && values.stream().allMatch(Node::isScalar);
  }

  /** Returns whether this is null, false, empty, or a word such as "classic". */
  boolean meansNothing() {
    return isScalar() ? Names.meansNothing(text) : values.stream().allMatch(Node::meansNothing);
  }

  /** Returns the field with the first of these names that the object has, in any letter case. */
  @Nullable Node field(List<String> names) {
    int index = Names.find(keys, names);
    return index < 0 ? null : values.get(index);
  }

  @Nullable Node field(String name) {
    return field(List.of(name));
  }

  List<String> texts() {
    return values.stream().map(value -> value.text().strip()).toList();
  }
}
