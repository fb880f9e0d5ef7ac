package sudokulab.io.read.raw;

import java.util.List;
import java.util.Locale;
import sudokulab.io.Printable;

/** Refuses fields that state rules which nothing reads, since the puzzle is wrong without them. */
public final class UnreadRules {
  /** The fields that state rules in the JSON form. */
  public static final List<String> OWN = List.of("rules", "regions", "cages", "constraints", "box");

  private UnreadRules() {}

  public static boolean mayBeStatedUnder(String name) {
    return isKind(name) || FieldNames.isConstraint(name) || name.equalsIgnoreCase("box");
  }

  /** Refuses rules on an object that is not itself a puzzle. */
  public static void refuseAny(Value object) {
    refuse(object, List.of());
  }

  /** Throws a {@link Flaw} for rules under any name but the allowed ones. */
  public static void refuse(Value object, List<String> allowed) {
    for (int i = 0; i < object.values().size(); i++) {
      String key = object.keys().get(i).toLowerCase(Locale.ROOT);
      Value value = object.values().get(i);
      if (allowed.contains(key) || value.meansNothing()) {
        continue;
      }
      if (isKind(key) && FieldNames.isConstraint(value.text())) {
        throw unsupported(value.line(), key + ": " + value.text());
      }
      if (statesRules(object.keys().get(i), value, allowed.isEmpty())) {
        throw unsupported(value.line(), object.keys().get(i));
      }
      if (value.isObject() && !allowed.isEmpty()) {
        refuse(value, List.of(""));
      }
    }
  }

  private static boolean statesRules(String name, Value value, boolean onWrapper) {
    if (FieldNames.isConstraint(name) || name.equalsIgnoreCase("box")) {
      return !isProse(value) || !RuleProse.beyondNormal(prose(value)).isEmpty();
    }
    return value.isScalar()
        ? onWrapper && !RuleProse.ruleIn(value.text()).isEmpty()
        : name.equalsIgnoreCase("lines");
  }

  /** Returns whether rules are the normal ones in words. Any other prose is a {@link Flaw}. */
  public static boolean areNormal(Value rules) {
    String further = isProse(rules) ? RuleProse.beyondNormal(prose(rules)) : null;
    // A list of names has no small words.
    if (further != null
        && !further.isEmpty()
        && prose(rules)
            .matches("(?is).*\\b(sudoku|the|each|every|an?|must|may|are|is|in|of|on|apply)\\b.*")) {
      String problem = "the rules say more than the normal ones, and prose cannot be read: %s";
      throw new Flaw(rules.line(), problem, Printable.quoted(further));
    }
    return further != null && further.isEmpty();
  }

  private static boolean isProse(Value value) {
    return prose(value).indexOf(' ') > 0;
  }

  private static String prose(Value value) {
    return value.isArrayOfScalars() ? String.join("\n", value.texts()) : value.text();
  }

  /** Returns whether the value under such a name may be that of a variant, as in type: killer. */
  private static boolean isKind(String name) {
    return List.of("type", "kind", "mode").contains(name.strip().toLowerCase(Locale.ROOT));
  }

  private static Flaw unsupported(long line, String name) {
    return new Flaw(
        line,
        (Printable.quoted(name)
                + " states rules that cannot be read here, so the puzzle was not solved; ")
            + "the JSON form has rules, regions, cages and constraints");
  }
}
