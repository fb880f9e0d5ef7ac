package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.io.Printable;

/** Reads the small values in an editor's JSON. A mistake is an {@link IllegalArgumentException}. */
final class Nodes {
  private static final Pattern CELL = Pattern.compile("(?i)r(\\d{1,3})c(\\d{1,3})");

  private Nodes() {}

  /** Returns whether a field asks for nothing. */
  static boolean isEmpty(JsonNode value) {
    return value.isContainerNode()
        ? value.isEmpty()
        : value.isNull() || value.asText().isBlank() || value.asText().equals("false");
  }

  static List<JsonNode> list(JsonNode value, String field) {
    if (!value.isArray()) {
      throw new IllegalArgumentException(field + ": expected a list");
    }
    return value.valueStream().toList();
  }

  /** Does the same for a list that may be left out. */
  static List<JsonNode> anyList(JsonNode value, String field) {
    return isEmpty(value) ? List.of() : list(value, field);
  }

  /** Returns a whole number, which may be written as a string. */
  static int number(JsonNode value, String field) {
    String text = value.asText().strip();
    if (!text.matches("\\d{1,6}")) {
      throw new IllegalArgumentException(
          field + ": found " + Printable.quoted(text) + ", expected a whole number");
    }
    return Integer.parseInt(text);
  }

  static List<Integer> numbers(JsonNode list, String field) {
    return anyList(list, field).stream().map(each -> number(each, field)).toList();
  }

  /** Returns the row and column of a name such as R3C7, counted from 0. It may be off the grid. */
  static int[] position(JsonNode name, String field) {
    Matcher matcher = CELL.matcher(name.asText().strip());
    if (!matcher.matches()) {
      throw new IllegalArgumentException(
          field + ": found " + Printable.quoted(name.asText()) + ", expected a cell such as R1C2");
    }
    return new int[] {
      Integer.parseInt(matcher.group(1)) - 1, Integer.parseInt(matcher.group(2)) - 1
    };
  }

  static String name(int row, int column) {
    return "R" + (row + 1) + "C" + (column + 1);
  }

  /** Returns the names of cells at any depth of a value, in order. */
  static List<String> names(JsonNode node) {
    return node.isValueNode()
        ? Stream.of(node.asText().strip().toUpperCase(Locale.ROOT))
            .filter(CELL.asMatchPredicate())
            .toList()
        : node.valueStream().flatMap(inner -> names(inner).stream()).toList();
  }
}
