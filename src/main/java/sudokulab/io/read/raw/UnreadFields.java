package sudokulab.io.read.raw;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;

/**
 * Refuses fields whose names say nothing, but whose values hold rules or further puzzles. {@link
 * UnreadRules} goes by the names.
 */
public final class UnreadFields {
  private static final Pattern LABELS =
      Pattern.compile("(?i)symmetr|difficult|level|author|title|name|source|file|(^|_)id$");
  private static final Pattern PAIRS = Pattern.compile("[\\[(]++(\\d, ?\\d[\\])]++[, \\[(]*+){2}");

  private UnreadFields() {}

  /** Throws a {@link Flaw} that names the first such field of a record with these givens. */
  public static void refuse(Value record, Cells givens, Rules rules, ReadHints hints) {
    // The results of our own commands name cells to explain themselves.
    if (record.field("verdict") != null
        || (record.field("steps") != null && record.field("grade") != null)) {
      return;
    }
    for (int i = 0; i < record.keys().size(); i++) {
      String name = record.keys().get(i);
      Value value = record.values().get(i);
      if (FieldNames.isAboutSolutions(name) || FieldNames.isConstraint(name)) {
        continue;
      }
      String found =
          !value.isScalar()
                  && hints.fields().puzzle() == null
                  && holdsOtherPuzzle(value, givens, false)
              ? "holds further puzzles"
              : ruleIn(name, value, rules);
      if (!found.isEmpty() && !RuleProse.isSettled(found, hints)) {
        String problem =
            "the field %s %s, which nothing reads there; to go on without it, give --rules classic";
        throw new Flaw(value.line(), problem, Printable.quoted(name), found);
      }
    }
  }

  private static String ruleIn(String name, Value value, Rules rules) {
    Cells cells = gridIn(value);
    if (cells != null) {
      return RegionLayout.of(cells) == null ? "" : "draws regions";
    }
    if (value.isScalar()) {
      return ruleIn(name, value.text(), rules);
    }
    if (namesCells(value)) {
      return "names cells";
    }
    for (int i = 0; i < value.values().size(); i++) {
      String found =
          ruleIn(value.isObject() ? value.keys().get(i) : name, value.values().get(i), rules);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return "";
  }

  private static String ruleIn(String name, String text, Rules rules) {
    int letters = Characters.count(text, Characters::isLetter);
    boolean list = !text.isEmpty() && "[{(".indexOf(text.charAt(0)) >= 0;
    int cells = GridFields.cellNames(text);
    if (cells > 0 ? list || cells * 6 >= letters : list && PAIRS.matcher(text).lookingAt()) {
      return cells == 1 && LABELS.matcher(name).find() ? "" : "names cells";
    }
    return letters < 5 ? "" : variantIn(name, RuleProse.without(rules, text));
  }

  private static String variantIn(String name, String text) {
    String variant =
        text.contains("ules apply") ? RuleProse.beyondNormal(text) : RuleProse.variantIn(text);
    if (variant.isEmpty() && !text.equalsIgnoreCase("diagonal")) {
      return "";
    }
    // A title or a source may mention a variant in passing.
    boolean stated =
        !RuleProse.ruleIn(text).isEmpty() || text.contains("://") || !LABELS.matcher(name).find();
    return stated
        ? "speaks of a variant (" + Printable.quoted(variant.isEmpty() ? text : variant) + ")"
        : "";
  }

  /** Cells may be keys, objects with a row and a column, [row, column] pairs, or as in B7. */
  private static boolean namesCells(Value value) {
    if (value.isObject()) {
      return value.keys().stream().anyMatch(key -> GridFields.cellNames(key) > 0)
          || (value.values().size() > 1
              && value.values().stream().allMatch(Value::isPair)
              && value.keys().stream()
                  .allMatch(key -> key.matches("(?i)[a-z]|from|to|cell.*|start|end")))
          || (value.field(List.of("row", "r")) != null
              && value.field(List.of("col", "column", "c")) != null);
    }
    return value.isListOfPairs()
        || (value.values().size() > 1
            && value.texts().stream().allMatch(text -> text.matches("[A-J][1-9]")));
  }

  private static boolean holdsOtherPuzzle(Value value, Cells givens, boolean nested) {
    Cells cells = gridIn(value);
    if (cells == null) {
      return value.values().stream().anyMatch(part -> holdsOtherPuzzle(part, givens, true));
    }
    boolean mask = cells.texts().stream().distinct().count() <= 2;
    return nested
        && !mask
        && !cells.isFull()
        && !givens.isKeptBy(cells)
        && RegionLayout.of(cells) == null;
  }

  private static @Nullable Cells gridIn(Value value) {
    try {
      Cells cells = GridValues.looksLikeOne(value) ? GridValues.cells(value) : null;
      int widest = cells == null || cells.side() > 9 ? 2 : 1;
      return cells != null
              && cells.side() > 0
              && cells.texts().stream().allMatch(text -> text.length() <= widest)
          ? cells
          : null;
    } catch (Flaw damaged) {
      return null;
    }
  }
}
