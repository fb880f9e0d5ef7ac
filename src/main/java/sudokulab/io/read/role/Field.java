package sudokulab.io.read.role;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Value;

/**
 * One value of a record, however deep it lies.
 *
 * @param path its name with those around it, such as {@code doc.answer} or {@code responses.2}
 * @param owner the object or row that holds it
 */
public record Field(String path, Role role, Value value, Value owner) {
  private static final Pattern IN_LIST = Pattern.compile("\\.\\d+(\\.|$)");
  private static final Pattern FLAG_OR_COUNT =
      Pattern.compile("(?i)true|false|-?\\d{1,9}(\\.\\d+)?");

  /** Returns those with this path, or else those whose path starts or ends with it. */
  public static List<Field> named(List<Field> fields, @Nullable String name) {
    if (name == null) {
      return List.of();
    }
    List<Field> exact = fields.stream().filter(field -> field.path.equalsIgnoreCase(name)).toList();
    String part = name.toLowerCase(Locale.ROOT);
    return exact.isEmpty() ? fields.stream().filter(field -> field.has(part)).toList() : exact;
  }

  private boolean has(String part) {
    String lower = path.toLowerCase(Locale.ROOT);
    return lower.startsWith(part + ".") || lower.endsWith("." + part);
  }

  /**
   * Returns whether an answer belongs here even if it holds no grid, as a count or a flag does not.
   */
  public boolean isPlaceOfAnswer() {
    return Role.meaning(path).isPlace()
        && (value.text().length() > 40 || !FLAG_OR_COUNT.matcher(value.text()).matches());
  }

  /** Returns whether there is room for a grid here, under a name that an answer could have. */
  public boolean mayHoldAnswer() {
    return role.compareTo(Role.REFERENCE) >= 0 && (value.text().length() >= 16 || value.isArray());
  }

  /** Returns whether this is one of several in a list. */
  public boolean isInList() {
    return IN_LIST.matcher(path).find();
  }

  /** Returns some fields' names for a message. */
  public static String list(List<Field> fields) {
    List<String> names =
        fields.stream().map(field -> "'" + Printable.of(field.path) + "'").toList();
    String last = names.get(names.size() - 1);
    return names.size() == 1
        ? last
        : String.join(", ", names.subList(0, names.size() - 1)) + " and " + last;
  }

  /** Returns the name in the record itself under which this lies. */
  String top() {
    return path.indexOf('.') < 0 ? path : path.substring(0, path.indexOf('.'));
  }
}
