package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;

/**
 * Turns the JSON of f-puzzles into a puzzle. It refuses what it cannot account for, with an {@link
 * IllegalArgumentException} fit to show to a user, so no puzzle is solved under too few rules.
 */
public final class FpuzzlesDecoder {
  /** These carry no rule that a program can use. */
  private static final Set<String> REMARKS =
      Set.of(
          "size",
          "grid",
          "solution",
          "title",
          "author",
          "ruleset",
          "successMessage",
          "fogofwar",
          "foglight",
          "disabledlogic",
          "truecandidatesoptions",
          "highlightConflicts");

  private FpuzzlesDecoder() {}

  /**
   * Returns the puzzle. Drawings that no rule accounts for are refused, unless they are ignored.
   */
  public static Puzzle decode(JsonNode json, boolean ignoreDrawings) {
    FpuzzlesGrid grid = new FpuzzlesGrid(json);
    List<String> unknown = new ArrayList<>();
    List<JsonNode> entries = new ArrayList<>();
    RuleFields fields = new RuleFields(grid);
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      String name = field.getKey();
      if (REMARKS.contains(name) || Drawings.FIELDS.contains(name) || isEmpty(field.getValue())) {
        continue;
      }
      if (RuleFields.knows(name)) {
        fields.read(name, field.getValue());
        field.getValue().forEach(entries::add);
      } else {
        unknown.add(Printable.quoted(name));
      }
    }
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          (unknown.size() == 1 ? "the rule " : "the rules ")
              + String.join(", ", unknown)
              + (unknown.size() == 1 ? " is" : " are")
              + " not supported");
    }
    if (!ignoreDrawings) {
      new Drawings(entries).refuseUnexplained(json);
    }
    List<Constraint> constraints = new ArrayList<>(grid.constraints());
    constraints.addAll(fields.constraints());
    return new Puzzle(rules(grid.rules(), constraints), grid.givens());
  }

  /** Returns whether a field asks for nothing. */
  static boolean isEmpty(JsonNode value) {
    return value.isContainerNode()
        ? value.isEmpty()
        : value.isNull() || value.asText().isBlank() || value.asText().equals("false");
  }

  /** States as houses and cages what they can state, so that more backends take the puzzle. */
  private static Rules rules(Rules base, List<Constraint> all) {
    List<Constraint> diagonals =
        List.of(Constraint.of("diagonal+", List.of()), Constraint.of("diagonal-", List.of()));
    boolean both = all.containsAll(diagonals);
    List<Constraint> constraints = new ArrayList<>();
    List<Cage> cages = new ArrayList<>();
    Set<Integer> caged = new HashSet<>();
    for (Constraint each : all) {
      if (each.type().equals("killercage")
          && !each.values().isEmpty()
          && Collections.disjoint(caged, each.cells())) {
        cages.add(new Cage(each.values().get(0), each.cells()));
        caged.addAll(each.cells());
      } else if (!(both && diagonals.contains(each))) {
        constraints.add(each);
      }
    }
    return (both ? base.withDiagonals() : base).withCages(cages).withConstraints(constraints);
  }
}
