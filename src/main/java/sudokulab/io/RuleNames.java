package sudokulab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
            default ->
                throw new IllegalArgumentException(
                    "unknown rule " + Printable.quoted(name) + "; expected diagonal or windoku");
          };
    }
    return result;
  }

  private static Rules needs(Rules rules, boolean present, String name, String field) {
    if (!present) {
      throw new IllegalArgumentException(
          "the rule '" + name + "' needs the JSON form, with its \"" + field + "\" field");
    }
    return rules;
  }

  /** Returns the name of each rule beyond the classic ones: diagonal, windoku, jigsaw, killer. */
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
