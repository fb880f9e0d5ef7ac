package sudokulab.io.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.RuleNames;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.UnreadRules;
import sudokulab.io.read.raw.Value;

/** Reads the rules in a record's fields, and refuses any others. Each mistake is a {@link Flaw}. */
final class JsonRules {
  private JsonRules() {}

  static StatedRules of(Value object) {
    String named = object.isRow() && object.field("rules") == null ? "variant" : "rules";
    UnreadRules.refuse(object, object.isRow() ? List.of(named, "box") : UnreadRules.OWN);
    Value format = object.isRow() ? null : object.field("format");
    if (format != null
        && Characters.isNumber(format.text())
        && !List.of("1", "2").contains(format.text())) {
      throw new Flaw(
          format.line(),
          "found \"format\": " + format.text() + ", expected 1 or 2; a later release wrote this");
    }
    Rules base = base(object);
    List<String> names = names(present(object, named));
    Value cages = present(object, "cages");
    Value listed = object.field("constraints");
    Value constraints = listed == null || listed.meansNothing() ? null : listed;
    if (cages == null && constraints == null) {
      return base == null && names.isEmpty()
          ? StatedRules.NOTHING
          : new StatedRules(base, names, null);
    }
    return new StatedRules(base, names, rules -> further(rules, cages, constraints));
  }

  private static Rules further(Rules base, @Nullable Value cages, @Nullable Value constraints) {
    Rules rules = cages == null ? base : base.withCages(JsonConstraints.cages(cages, base.size()));
    return constraints == null
        ? rules
        : rules.withConstraints(JsonConstraints.constraints(constraints, base));
  }

  private static @Nullable Value present(Value object, String name) {
    Value value = object.field(name);
    return value == null || (object.isRow() ? value.meansNothing() : value.isEmpty())
        ? null
        : value;
  }

  private static List<String> names(@Nullable Value rules) {
    if (rules == null
        || (rules.isScalar() && rules.meansNothing())
        || UnreadRules.areNormal(rules)) {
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
    if (labels.stream().anyMatch(JsonConstraints::isCellName)) {
      throw new IllegalArgumentException("found cell names, expected one letter for each cell");
    }
    return labels;
  }
}
