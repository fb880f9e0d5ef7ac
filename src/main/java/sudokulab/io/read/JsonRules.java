package sudokulab.io.read;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.role.Leftovers;
import sudokulab.io.read.scan.Tokens;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.RuleProse;
import sudokulab.io.read.words.Words;

/** Reads the rules in the fields of the JSON form. Each mistake is a {@link Flaw}. */
final class JsonRules {
  private JsonRules() {}

  /** Returns whether {@link #of} reads a field. A table has only a column of names, and a box. */
  static boolean reads(Field field, Value object) {
    String own = object.isRow() ? rulesColumn(object) : "rules|regions|cages|constraints";
    return field.role() == Role.RULE
        && field.owner().equals(object)
        && field.path().matches("(?i)(.*\\.)?(" + own + ")");
  }

  private static String rulesColumn(Value object) {
    return object.isRow() && object.field("rules") == null ? "variant" : "rules";
  }

  static StatedRules of(Value object) {
    Value form = object.isRow() ? Value.NO_FIELDS : object;
    String later = "found \"format\": %s, expected 1 or 2; a later release wrote this";
    String format = form.text("format");
    Flaw.when(Characters.isNumber(format) && !format.matches("[12]"), object.line(), later, format);
    Rules base = base(present(form, "regions"), present(object, "box"));
    List<String> names = names(present(object, rulesColumn(object)));
    Value cages = present(form, "cages");
    Value constraints = present(form, "constraints");
    UnaryOperator<Rules> further = rules -> JsonConstraints.add(rules, cages, constraints);
    return new StatedRules(base, names, cages.isEmpty() && constraints.isEmpty() ? null : further);
  }

  /** Returns a field, or an empty value if it is absent or says that there is nothing. */
  private static Value present(Value object, String name) {
    Value value = object.field(name);
    return value == null || Leftovers.meansNothing(value) ? Value.NO_FIELDS : value;
  }

  private static List<String> names(Value rules) {
    if (rules.isEmpty()) {
      return List.of();
    }
    List<String> names = rules.scalars().map(String::strip).toList();
    boolean list = rules.isScalar() || rules.isArrayOfScalars();
    Flaw.when(!list, rules.line(), "\"rules\" must be a list of names, such as [\"diagonal\"]");
    String text = String.join("\n", names);
    // A list of names has no small words.
    if (text.contains(" ") && Words.NORMAL.isIn(Words.of(text))) {
      String further = RuleProse.beyondNormal(text);
      String problem =
          "the text describes more than the normal rules, but rules in words cannot be"
              + " read: %s";
      Flaw.when(!further.isEmpty(), rules.line(), problem, Printable.quoted(further));
      return List.of();
    }
    return names;
  }

  private static @Nullable Rules base(Value regions, Value box) {
    if (regions.isEmpty()) {
      return box.isScalar()
          ? Flaw.at(box.line(), "\"box\": ", () -> RuleNames.boxes(box.text()))
          : null;
    }
    Flaw.when(!box.isEmpty(), box.line(), "\"regions\" replace the boxes, so leave out \"box\"");
    String problem = "\"regions\": found cell names, expected one letter for each cell";
    Flaw.when(regions.toString().matches("(?is).*\\br\\d+c\\d.*"), regions.line(), problem);
    List<String> letters = Tokens.characters(regions.text().replaceAll("\\s", ""));
    List<String> labels = regions.isScalar() ? letters : GridValues.cells(regions).texts();
    return Flaw.at(regions.line(), "\"regions\": ", () -> Rules.jigsaw(labels));
  }
}
