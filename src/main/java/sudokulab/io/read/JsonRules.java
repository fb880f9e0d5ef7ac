package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;

/** Reads the rules of the JSON form, and refuses any others. Each mistake is a {@link Flaw}. */
final class JsonRules {
  private static final List<String> OWN = List.of("rules", "regions", "cages", "box");
  private static final Pattern CELL = Pattern.compile("(?i)r(\\d{1,6})c(\\d{1,6})");

  private JsonRules() {}

  static StatedRules of(Value object) {
    refuse(object, OWN);
    Value format = object.field("format");
    if (format != null && Characters.isNumber(format.text()) && !format.text().equals("1")) {
      throw new Flaw(
          format.line(),
          "found \"format\": " + format.text() + ", expected 1; a later release wrote this");
    }
    Value cages = present(object, "cages");
    return new StatedRules(
        base(object),
        names(present(object, "rules")),
        cages == null ? null : size -> cages(cages, size));
  }

  /** Refuses rules on an object that is not itself a puzzle. */
  static void refuseAny(Value object) {
    refuse(object, List.of());
  }

  private static void refuse(Value object, List<String> allowed) {
    for (int i = 0; i < object.values().size(); i++) {
      String key = object.keys().get(i).toLowerCase(Locale.ROOT);
      Value value = object.values().get(i);
      if (allowed.contains(key) || value.meansNothing()) {
        continue;
      }
      if (FieldNames.isKind(key) && FieldNames.isConstraint(value.text())) {
        throw FieldNames.unsupported(value.line(), key + ": " + value.text());
      }
      if (FieldNames.isConstraint(object.keys().get(i))
          || OWN.contains(key)
          || (key.equals("lines") && !value.isScalar())) {
        throw FieldNames.unsupported(value.line(), object.keys().get(i));
      }
      if (value.isObject() && !allowed.isEmpty()) {
        refuse(value, List.of(""));
      }
    }
  }

  private static @Nullable Value present(Value object, String name) {
    Value value = object.field(name);
    boolean empty = value == null || (value.text().isEmpty() && value.values().isEmpty());
    return empty ? null : value;
  }

  private static List<String> names(@Nullable Value rules) {
    if (rules == null || (rules.isScalar() && rules.meansNothing())) {
      return List.of();
    }
    if (!rules.isScalar() && !rules.isArrayOfScalars()) {
      throw new Flaw(rules.line(), "\"rules\" must be a list of names, such as [\"diagonal\"]");
    }
    return rules.isScalar() ? List.of(rules.text()) : rules.texts();
  }

  private static @Nullable Rules base(Value object) {
    Value regions = present(object, "regions");
    Value box = present(object, "box");
    if (regions != null && box != null) {
      throw new Flaw(box.line(), "\"regions\" replace the boxes, so \"box\" cannot go with them");
    }
    Value source = regions == null ? box : regions;
    try {
      return source == null
          ? null
          : regions == null ? RuleNames.boxes(source.text()) : Rules.jigsaw(labels(source));
    } catch (IllegalArgumentException e) {
      throw new Flaw(
          source == null ? object.line() : source.line(),
          (regions == null ? "\"box\": " : "\"regions\": ") + e.getMessage());
    }
  }

  private static List<String> labels(Value regions) {
    if (regions.isScalar()) {
      return Tokens.characters(regions.text().replaceAll("\\s", ""));
    }
    List<String> labels = GridValues.cells(regions).texts();
    if (labels.stream().anyMatch(label -> CELL.matcher(label).matches())) {
      throw new IllegalArgumentException("found cell names, expected one letter for each cell");
    }
    return labels;
  }

  private static List<Cage> cages(Value list, int size) {
    if (!list.isArray()) {
      throw new Flaw(list.line(), "\"cages\" must be a list of objects with \"sum\" and \"cells\"");
    }
    List<Cage> cages = new ArrayList<>();
    for (Value cage : list.values()) {
      cages.add(cage(cage, "cage " + (cages.size() + 1), size));
    }
    return cages;
  }

  private static Cage cage(Value cage, String name, int size) {
    Value sum = cage.field("sum");
    Value cells = cage.field("cells");
    if (sum == null || !sum.text().matches("-?\\d{1,9}")) {
      throw new Flaw(
          cage.line(), name + " needs a \"sum\" that is a whole number of at most 9 digits");
    }
    if (cells == null || !cells.isArrayOfScalars() || cells.values().isEmpty()) {
      throw new Flaw(cage.line(), name + " needs \"cells\", a list such as [\"r1c1\", \"r1c2\"]");
    }
    for (String key : cage.keys()) {
      if (!key.matches("(?i)sum|cells|id|name|label|colou?r|comment")) {
        throw new Flaw(
            cage.line(),
            name
                + " has the field "
                + Printable.quoted(key)
                + ", expected only \"sum\" and \"cells\"");
      }
    }
    return new Cage(
        Integer.parseInt(sum.text()),
        cells.values().stream().map(cell -> cell(cell, name, size)).toList());
  }

  private static int cell(Value cell, String cage, int size) {
    Matcher name = CELL.matcher(cell.text().strip());
    if (!name.matches()) {
      throw new Flaw(
          cell.line(),
          cage
              + " has the cell "
              + Printable.quoted(cell.text())
              + ", expected a name such as r1c2");
    }
    int row = Integer.parseInt(name.group(1));
    int column = Integer.parseInt(name.group(2));
    if (Math.min(row, column) < 1 || Math.max(row, column) > size) {
      throw new Flaw(
          cell.line(),
          cage
              + " has the cell "
              + name.group()
              + ", which is off the "
              + size
              + "x"
              + size
              + " grid");
    }
    return (row - 1) * size + column - 1;
  }
}
