package sudokulab.io.read.role;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Printable;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.Words;

/**
 * One value of a record, however deep it lies.
 *
 * @param path its name with those around it, such as {@code doc.answer} or {@code responses.2}
 * @param owner the object or row that holds it
 */
public record Field(String path, Role role, Value value, Value owner) {
  private static final Pattern DATUM = Pattern.compile("(?i)true|false|-?\\d{1,9}(\\.\\d+)?");

  /** Returns those with this path, or else those whose path starts or ends with it. */
  public static List<Field> named(List<Field> fields, @Nullable String name) {
    if (name == null) {
      return List.of();
    }
    List<Field> exact = fields.stream().filter(field -> field.path.equalsIgnoreCase(name)).toList();
    String part = "(?is)" + Pattern.quote(name + ".") + ".*|.*" + Pattern.quote("." + name);
    return exact.isEmpty() ? fields.stream().filter(f -> f.path.matches(part)).toList() : exact;
  }

  public Field as(Role other) {
    return new Field(path, other, value, owner);
  }

  public String text() {
    return value.text();
  }

  public boolean has(Words word) {
    return FieldName.of(path).has(word);
  }

  /** Returns whether an answer belongs here even if it is no grid. A count or a flag is none. */
  public boolean isPlaceOfAnswer() {
    return FieldName.of(path).isPlace() && !DATUM.matcher(text()).matches();
  }

  /** Returns whether this is one of several in a list. */
  public boolean isInList() {
    return isNested() && path.matches("(?s).*\\.\\d+(\\..*)?");
  }

  public boolean isNested() {
    return path.contains(".");
  }

  /** Returns the name in the record itself under which this lies. */
  public String top() {
    return path.split("\\.", 2)[0];
  }

  /** Returns some fields' names for a message. */
  public static String list(Stream<Field> fields) {
    return String.join(" and ", fields.map(Field::toString).distinct().limit(5).toList());
  }

  @Override
  public String toString() {
    return "'" + Printable.of(path) + "'";
  }
}
