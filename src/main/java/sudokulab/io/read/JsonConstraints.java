package sudokulab.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.Value;

/**
 * Reads one cage or constraint of the JSON form. Each mistake is a {@link Flaw}.
 *
 * @param name how a message names it, such as "cage 3"
 */
record JsonConstraints(Value item, String name, Rules rules) {
  private static final Pattern CELL =
      Pattern.compile("(?i)r(\\d{1,6})c(\\d{1,6})|\\[(\\d\\d?),(\\d\\d?)]");

  /** Returns some rules with the cages and constraints in two lists, which may be empty. */
  static Rules add(Rules base, Value cages, Value constraints) {
    Flaw.when(
        !cages.isEmpty() && !cages.isArray(), cages.line(), "\"cages\" must be a list of objects");
    String problem = "'constraints' must be a list of objects such as {\"type\": \"antiknight\"}";
    boolean objects =
        constraints.isArray() && constraints.values().stream().allMatch(Value::isObject);
    Flaw.when(!constraints.isEmpty() && !objects, constraints.line(), problem);
    int first = firstIndex(cages, base.size());
    List<Cage> sums = new ArrayList<>();
    for (Value cage : cages.values()) {
      sums.add(new JsonConstraints(cage, "cage " + (sums.size() + 1), base).cage(first));
    }
    List<Constraint> all = new ArrayList<>();
    for (Value each : constraints.values()) {
      all.add(new JsonConstraints(each, "constraint " + (all.size() + 1), base).constraint());
    }
    return base.withCages(sums).withConstraints(all);
  }

  /** Nothing but a 0 or the size can tell what [row, column] pairs count from. */
  private static int firstIndex(Value cages, int size) {
    List<String> numbers = new ArrayList<>();
    for (Value cage : cages.values()) {
      cage.values().forEach(cells -> cells.values().forEach(pair -> numbers.addAll(pair.texts())));
    }
    boolean doubt = !numbers.isEmpty() && numbers.contains("0") == numbers.contains("" + size);
    Flaw.when(doubt, cages.line(), "the pairs may count from 0 or from 1; write cells as \"r1c2\"");
    return numbers.contains("0") ? 0 : 1;
  }

  private Cage cage(int first) {
    require(item.text("sum").matches("-?\\d{1,9}"), "needs a \"sum\" of at most 9 digits");
    List<Integer> cells = cells(first);
    require(!cells.isEmpty(), "needs \"cells\", a list such as [\"r1c1\", \"r1c2\"]");
    allowOnly("sum|cells", "\"sum\" and \"cells\"");
    return new Cage(Integer.parseInt(item.text("sum")), cells);
  }

  private Constraint constraint() {
    require(item.field("type") != null, "needs a \"type\", such as \"thermometer\"");
    Optional<RuleType> type = RuleTypes.find(item.text("type"));
    Flaw.when(
        type.isEmpty(),
        item.line(),
        "the rule %s is not supported",
        Printable.quoted(item.text("type")));
    String key = item.field("values") == null ? "value" : "values";
    allowOnly("type|cells|" + key, "\"type\", \"cells\" and \"value\" or \"values\"");
    Value values = Objects.requireNonNullElse(item.field(key), Value.NO_FIELDS);
    List<String> texts =
        values.isScalar() && !values.isEmpty() ? List.of(values.text()) : values.texts();
    require(
        texts.stream().allMatch(t -> t.matches("\\d{1,9}")), "needs values that are whole numbers");
    List<Integer> numbers = texts.stream().map(Integer::valueOf).toList();
    Constraint constraint = new Constraint(type.orElseThrow().name(), cells(-1), numbers);
    Flaw.at(item.line(), name + ": ", () -> Constraints.place(constraint, rules));
    return constraint;
  }

  /** Reads names such as r1c2, and pairs too unless the first index is -1. */
  private List<Integer> cells(int first) {
    Value list = Objects.requireNonNullElse(item.field("cells"), Value.array(0, List.of()));
    require(list.isArray(), "needs \"cells\", a list such as [\"r1c1\", \"r1c2\"]");
    List<Integer> cells = new ArrayList<>();
    for (Value cell : list.values()) {
      Matcher at = CELL.matcher(cell.toString().strip());
      String found = "has the cell " + Printable.quoted(cell.toString());
      require(
          at.matches() && (cell.isScalar() ? at.group(1) != null : first >= 0),
          found + ", expected a name such as r1c2");
      int row =
          cell.isScalar()
              ? Integer.parseInt(at.group(1)) - 1
              : Integer.parseInt(at.group(3)) - first;
      int column =
          cell.isScalar()
              ? Integer.parseInt(at.group(2)) - 1
              : Integer.parseInt(at.group(4)) - first;
      String off =
          "has the cell " + at.group() + ", which is off the " + rules.size() + "x" + rules.size();
      require(Math.min(row, column) >= 0 && Math.max(row, column) < rules.size(), off + " grid");
      cells.add(row * rules.size() + column);
    }
    return cells;
  }

  private void allowOnly(String allowed, String inWords) {
    for (String key : item.keys()) {
      boolean known = key.matches("(?i)" + allowed + "|id|name|label|colou?r|comment");
      require(known, "has the field " + Printable.quoted(key) + ", expected only " + inWords);
    }
  }

  private void require(boolean holds, String problem) {
    Flaw.when(!holds, item.line(), "%s %s", name, problem);
  }
}
