package sudokulab.io.html;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;

/** The rules of a puzzle in sentences, for someone who is going to solve it. */
public final class Legend {
  /** One sentence, and the kind of drawing that it explains, or "". */
  public record Item(String kind, String text) {}

  /** The two rules that add houses. They are not in the catalogue, so their words are here. */
  public record Houses(String name, String title, String meaning) {
    private Item item() {
      return new Item(name, title + ": " + meaning + ".");
    }
  }

  public static final Houses DIAGONALS =
      new Houses("diagonal", "Diagonals", "each long diagonal holds each digit once");
  public static final Houses WINDOWS =
      new Houses("windoku", "Windoku", "each shaded window holds each digit once");

  private Legend() {}

  /** Returns a sentence for each rule, or none if the rules are the classic ones. */
  static List<Item> of(Rules rules) {
    if (rules.isClassic()) {
      return List.of();
    }
    Set<Item> items = new LinkedHashSet<>();
    String house = rules.isJigsaw() ? "region with a thick border" : "box";
    items.add(new Item("", "Each row, column and " + house + " holds each digit once."));
    if (rules.hasDiagonals()) {
      items.add(DIAGONALS.item());
    }
    if (rules.hasWindows()) {
      items.add(WINDOWS.item());
    }
    Stream.concat(Constraints.cages(rules).stream(), rules.constraints().stream())
        .map(Legend::item)
        .forEach(items::add);
    return List.copyOf(items);
  }

  /** A rule of the whole grid is not drawn, so its values stand in its sentence. */
  private static Item item(Constraint constraint) {
    RuleType type = RuleTypes.named(constraint.type());
    boolean listed =
        type.shape().isGlobal() && type.values().isList() && !constraint.values().isEmpty();
    String values =
        constraint.values().stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", ", " (", ")"));
    return new Item(
        type.name(), type.title() + ": " + type.meaning() + (listed ? values : "") + ".");
  }
}
