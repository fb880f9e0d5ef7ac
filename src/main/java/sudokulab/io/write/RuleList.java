package sudokulab.io.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;
import sudokulab.io.Figures;
import sudokulab.io.Paragraph;

/** Constraints in words, for a terminal. */
public final class RuleList {
  private RuleList() {}

  /** Returns a paragraph for each type of constraint: what it asks, and where. */
  public static String text(Rules rules) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (Constraint each : rules.constraints()) {
      places.computeIfAbsent(each.type(), type -> new ArrayList<>()).add(place(each, rules.size()));
    }
    StringBuilder text = new StringBuilder();
    places.forEach(
        (type, list) -> {
          text.append(Paragraph.wrap(type + ": ", RuleTypes.named(type).meaning(), 2));
          list.removeIf(String::isEmpty);
          text.append(list.isEmpty() ? "" : wrapped(list));
        });
    return text.toString();
  }

  /** Breaks lines between places, and within one only if it would not fit on a line. */
  private static String wrapped(List<String> places) {
    String text =
        places.stream()
            .map(place -> place.replaceFirst("^at ", ""))
            .map(place -> place.length() < Paragraph.WIDTH - 3 ? place.replace(' ', '~') : place)
            .collect(Collectors.joining("; "));
    return Paragraph.wrap("  ", text, 2).replace('~', ' ');
  }

  /** Returns one constraint in a few words, such as {@code xv 5 at r1c1 r1c2}. */
  public static String describe(Constraint constraint, int size) {
    return (constraint.type() + " " + place(constraint, size)).strip();
  }

  private static String place(Constraint constraint, int size) {
    RuleType type = RuleTypes.named(constraint.type());
    List<String> cells = constraint.cells().stream().map(Grid.empty(size)::cellName).toList();
    String values =
        type.values() == RuleType.Values.REGIONS
            ? ""
            : constraint.values().stream().map(String::valueOf).collect(Collectors.joining(","));
    int half = cells.size() / 2;
    String where =
        switch (type.shape()) {
          case GRID -> "";
          case SIDES -> half == 0 ? "" : "except at " + Figures.plural(half, "marked side");
          case ROW -> "from " + cells.get(0) + " to " + cells.get(size - 1);
          case HALVES ->
              "at "
                  + String.join(" ", cells.subList(0, half))
                  + " and "
                  + String.join(" ", cells.subList(half, cells.size()));
          default -> "at " + String.join(" ", cells);
        };
    boolean pill = type.name().equals("arrow") && !values.isEmpty();
    return ((pill ? "with a pill of " : "") + values + " " + where).strip();
  }
}
