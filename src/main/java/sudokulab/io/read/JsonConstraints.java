package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.Value;

/** Reads the cages and the constraints of the JSON form. Each mistake is a {@link Flaw}. */
final class JsonConstraints {
  private static final Pattern CELL = Pattern.compile("(?i)r(\\d{1,6})c(\\d{1,6})");
  private static final String REMARKS = "id|name|label|colou?r|comment";

  private JsonConstraints() {}

  static boolean isCellName(String text) {
    return CELL.matcher(text).matches();
  }

  static List<Cage> cages(Value list, int size) {
    if (!list.isArray()) {
      throw new Flaw(list.line(), "\"cages\" must be a list of objects with \"sum\" and \"cells\"");
    }
    List<Cage> cages = new ArrayList<>();
    for (Value cage : CellPairs.named(list, size).values()) {
      cages.add(cage(cage, "cage " + (cages.size() + 1), size));
    }
    return cages;
  }

  static List<Constraint> constraints(Value list, Rules rules) {
    if (!list.isArray() || !list.values().stream().allMatch(Value::isObject)) {
      throw new Flaw(
          list.line(),
          "'constraints' must be a list of objects such as {\"type\": \"antiknight\"}, so the puzzle was not solved");
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Value item : list.values()) {
      constraints.add(constraint(item, "constraint " + (constraints.size() + 1), rules));
    }
    return constraints;
  }

  private static Cage cage(Value cage, String name, int size) {
    Value sum = cage.field("sum");
    Value cells = cage.field("cells");
    if (sum == null || !sum.text().matches("-?\\d{1,9}")) {
      throw new Flaw(
          cage.line(), name + " needs a \"sum\" that is a whole number of at most 9 digits");
    }
    if (cells == null || cells.values().isEmpty()) {
      throw needsCells(cage, name);
    }
    refuseOthers(cage, name, "sum|cells", "\"sum\" and \"cells\"");
    return new Cage(Integer.parseInt(sum.text()), cells(cells, name, size));
  }

  private static Constraint constraint(Value item, String name, Rules rules) {
    Value type = item.field("type");
    if (type == null) {
      throw new Flaw(item.line(), name + " needs a \"type\", such as \"thermometer\"");
    }
    RuleType known =
        RuleTypes.find(type.text())
            .orElseThrow(
                () ->
                    new Flaw(
                        item.line(),
                        "the rule " + Printable.quoted(type.text()) + " is not supported"));
    String value = item.field("values") == null ? "value" : "values";
    refuseOthers(
        item, name, "type|cells|" + value, "\"type\", \"cells\" and \"value\" or \"values\"");
    Value cells = item.field("cells");
    Constraint constraint =
        new Constraint(
            known.name(),
            cells == null ? List.of() : cells(cells, name, rules.size()),
            numbers(item.field(value), name));
    try {
      Constraints.place(constraint, rules);
    } catch (IllegalArgumentException e) {
      throw new Flaw(item.line(), name + ": " + e.getMessage());
    }
    return constraint;
  }

  private static List<Integer> numbers(@Nullable Value value, String name) {
    if (value == null || value.isEmpty()) {
      return List.of();
    }
    List<String> texts = value.isArray() ? value.texts() : List.of(value.text());
    if (!texts.stream().allMatch(text -> text.matches("\\d{1,9}"))) {
      throw new Flaw(value.line(), name + " needs values that are whole numbers");
    }
    return texts.stream().map(Integer::valueOf).toList();
  }

  private static void refuseOthers(Value object, String name, String allowed, String inWords) {
    for (String key : object.keys()) {
      if (!key.matches("(?i)" + allowed + "|" + REMARKS)) {
        throw new Flaw(
            object.line(),
            "%s has the field %s, expected only %s",
            name,
            Printable.quoted(key),
            inWords);
      }
    }
  }

  private static Flaw needsCells(Value place, String name) {
    return new Flaw(place.line(), name + " needs \"cells\", a list such as [\"r1c1\", \"r1c2\"]");
  }

  private static List<Integer> cells(Value list, String name, int size) {
    if (!list.isArrayOfScalars()) {
      throw needsCells(list, name);
    }
    return list.values().stream().map(cell -> cell(cell, name, size)).toList();
  }

  private static int cell(Value cell, String owner, int size) {
    Matcher name = CELL.matcher(cell.text().strip());
    if (!name.matches()) {
      throw new Flaw(
          cell.line(),
          "%s has the cell %s, expected a name such as r1c2",
          owner,
          Printable.quoted(cell.text()));
    }
    int row = Integer.parseInt(name.group(1));
    int column = Integer.parseInt(name.group(2));
    if (Math.min(row, column) < 1 || Math.max(row, column) > size) {
      throw new Flaw(
          cell.line(),
          "%s has the cell %s, which is off the %s grid",
          owner,
          name.group(),
          size + "x" + size);
    }
    return (row - 1) * size + column - 1;
  }
}
