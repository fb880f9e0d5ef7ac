package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.UnreadRules;
import sudokulab.io.read.raw.Value;

/** Reads the rules in a record's fields, and refuses any others. Each mistake is a {@link Flaw}. */
final class JsonRules {

  private static final Pattern CELL = Pattern.compile("(?i)r(\\d{1,6})c(\\d{1,6})");

  private JsonRules() {}

  static StatedRules of(Value object) {
    String named = object.isRow() && object.field("rules") == null ? "variant" : "rules";
    UnreadRules.refuse(object, object.isRow() ? List.of(named, "box") : UnreadRules.OWN);
    Value format = object.isRow() ? null : object.field("format");
    if (format != null && Characters.isNumber(format.text()) && !format.text().equals("1")) {
      throw new Flaw(
          format.line(),
          "found \"format\": " + format.text() + ", expected 1; a later release wrote this");
    }
    Rules base = base(object);
    List<String> names = names(present(object, named));
    Value cages = present(object, "cages");
    return base == null && names.isEmpty() && cages == null
        ? StatedRules.NOTHING
        : new StatedRules(base, names, cages == null ? null : size -> cages(cages, size));
  }

  private static @Nullable Value present(Value object, String name) {
    Value value = object.field(name);
    return value == null || (object.isRow() ? value.meansNothing() : value.isEmpty())
        ? null
        : value;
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
    if (source == null) {
      return null;
    }
    try {
      return regions == null ? RuleNames.boxes(source.text()) : Rules.jigsaw(labels(source));
    } catch (IllegalArgumentException e) {
      String field = regions == null ? "\"box\": " : "\"regions\": ";
      throw new Flaw(source.line(), field + e.getMessage());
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
            "%s has the field %s, expected only \"sum\" and \"cells\"",
            name,
            Printable.quoted(key));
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
          "%s has the cell %s, expected a name such as r1c2",
          cage,
          Printable.quoted(cell.text()));
    }
    int row = Integer.parseInt(name.group(1));
    int column = Integer.parseInt(name.group(2));
    if (Math.min(row, column) < 1 || Math.max(row, column) > size) {
      throw new Flaw(
          cell.line(),
          "%s has the cell %s, which is off the %s grid",
          cage,
          name.group(),
          size + "x" + size);
    }
    return (row - 1) * size + column - 1;
  }
}
