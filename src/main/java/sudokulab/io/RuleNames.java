package sudokulab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;

/**
 * Rules as options and files name them. A name that cannot be used is an {@link
 * IllegalArgumentException}, with a message fit to show to a user.
 */
public final class RuleNames {
  private RuleNames() {}

  /** Returns the rules with those in a list such as {@code diagonal,windoku} added. */
  public static Rules apply(Rules rules, String names) {
    return apply(rules, List.of(names));
  }

  /** Returns the rules with the named ones added. */
  public static Rules apply(Rules rules, List<String> names) {
    Rules result = rules;
    for (String name : Characters.split(String.join(",", names), c -> c == ',' || c == ' ')) {
      result =
          switch (name.toLowerCase(Locale.ROOT)) {
            case "classic" -> result;
            case "diagonal" -> result.withDiagonals();
            case "windoku" -> result.withWindows();
            case "jigsaw" -> needs(result, result.isJigsaw(), name, "regions");
            case "killer" -> needs(result, !result.cages().isEmpty(), name, "cages");
            default -> withGlobal(result, name);
          };
    }
    return result;
  }

  /** Returns the names of the constraints that are about the whole grid, and so need no cells. */
  public static List<String> global() {
    return RuleTypes.all().stream()
        .filter(type -> type.shape().isGlobal())
        .map(RuleType::name)
        .toList();
  }

  /**
   * Returns a global constraint as it stands beside others. A negative one is lifted on the sides
   * that carry a mark, and the negative ratio bans the ratios that the dots have.
   */
  public static Constraint global(String type, List<Constraint> others) {
    List<String> marks =
        switch (type) {
          case "nonconsecutive", "negativeratio" -> List.of("difference", "ratio");
          case "negativexv" -> List.of("xv");
          default -> List.of();
        };
    List<Integer> exempt = new ArrayList<>();
    Set<Integer> ratios = new TreeSet<>();
    for (Constraint other : others) {
      if (marks.contains(other.type())) {
        exempt.addAll(other.cells());
      }
      if (type.equals("negativeratio") && other.type().equals("ratio")) {
        ratios.add(other.values().isEmpty() ? 2 : other.values().get(0));
      }
    }
    return new Constraint(type, exempt, ratios.equals(Set.of(2)) ? List.of() : List.copyOf(ratios));
  }

  /** Returns a name as the catalogue would spell it: Anti-Knight is antiknight. */
  public static String type(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[-_](?=.)", "");
  }

  private static Rules withGlobal(Rules rules, String name) {
    String type = type(name);
    List<Constraint> constraints = new ArrayList<>(rules.constraints());
    if (RuleTypes.find(type).isEmpty()) {
      throw new IllegalArgumentException(
          "unknown rule "
              + Printable.quoted(name)
              + "; expected diagonal, windoku, "
              + String.join(", ", global()));
    }
    boolean present = constraints.stream().anyMatch(each -> each.type().equals(type));
    if (present || !global().contains(type)) {
      return needs(rules, present, name, "constraints");
    }
    constraints.add(global(type, constraints));
    return rules.withConstraints(constraints);
  }

  private static Rules needs(Rules rules, boolean present, String name, String field) {
    if (!present) {
      throw new IllegalArgumentException(
          "the rule '" + name + "' needs the JSON form, with its \"" + field + "\" field");
    }
    return rules;
  }

  /** Returns the name of each rule beyond the classic ones, such as diagonal, killer or arrow. */
  public static List<String> of(Rules rules) {
    List<String> names = new ArrayList<>();
    if (rules.hasDiagonals()) {
      names.add("diagonal");
    }
    if (rules.hasWindows()) {
      names.add("windoku");
    }
    if (rules.isJigsaw()) {
      names.add("jigsaw");
    }
    if (!rules.cages().isEmpty()) {
      names.add("killer");
    }
    for (Constraint each : rules.constraints()) {
      if (!names.contains(each.type())) {
        names.add(each.type());
      }
    }
    return names;
  }

  /** Returns the classic rules with boxes such as {@code 3x2}: rows by columns. */
  public static Rules boxes(String shape) {
    Matcher sides = Pattern.compile("(\\d{1,3}) ?[xX×] ?(\\d{1,3})").matcher(shape.strip());
    if (!sides.matches()) {
      throw new IllegalArgumentException(
          Printable.quoted(shape) + " is not a box shape; expected rows x columns, such as 3x2");
    }
    return Rules.boxes(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }

  /** Returns the shape of the boxes if it is not the default for the size. */
  public static Optional<String> unusualBox(Rules rules) {
    return rules.isJigsaw() || rules.boxHeight() == Rules.classic(rules.size()).boxHeight()
        ? Optional.empty()
        : Optional.of(rules.boxHeight() + "x" + rules.boxWidth());
  }
}
