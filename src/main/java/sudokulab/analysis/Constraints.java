package sudokulab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.constraint.rule.Placement;
import sudokulab.grid.Constraint;
import sudokulab.grid.House;
import sudokulab.grid.Rules;

/** The constraints of a set of rules, as the backends and the symmetries need them. */
public final class Constraints {
  private Constraints() {}

  /** Returns the primitives that stand for {@link Rules#constraints}, with no time limit. */
  public static Primitives lower(Rules rules) {
    return lower(rules, () -> {});
  }

  /**
   * Returns the primitives that stand for {@link Rules#constraints}.
   *
   * @param timeCheck is run often, and may throw to stop the work
   * @throws TooLargeException if one of them needs too large an automaton
   */
  public static Primitives lower(Rules rules, Runnable timeCheck) {
    return lower(rules.constraints(), rules, timeCheck);
  }

  /** Returns the primitives for only some constraints, on the grid of these rules. */
  public static Primitives lower(List<Constraint> constraints, Rules rules, Runnable timeCheck) {
    Lowering out = new Lowering(rules.size(), timeCheck);
    for (Constraint each : constraints) {
      Placement at = place(each, rules);
      try {
        at.type().rule().lower(at, out);
      } catch (TooLargeException e) {
        throw new TooLargeException(at.type().name() + " is too large here: " + e.getMessage());
      }
    }
    Primitives primitives = out.primitives();
    if (constraints.isEmpty()) {
      Checker.noRules(rules.size(), primitives);
    }
    return primitives;
  }

  /** Returns every rule but the rows, columns and regions, each as a constraint. */
  public static List<Constraint> beyondRegions(Rules rules) {
    List<Constraint> all = new ArrayList<>();
    if (rules.hasDiagonals()) {
      all.add(Constraint.of("diagonal+", List.of()));
      all.add(Constraint.of("diagonal-", List.of()));
    }
    for (House window : rules.windows()) {
      all.add(Constraint.of("extraregion", Arrays.stream(window.cells()).boxed().toList()));
    }
    all.addAll(cages(rules));
    all.addAll(rules.constraints());
    return all;
  }

  /** Returns each cage as a constraint. */
  public static List<Constraint> cages(Rules rules) {
    return rules.cages().stream()
        .map(cage -> Constraint.of("killercage", cage.cells(), cage.sum()))
        .toList();
  }

  /** Returns the rows, columns and regions of some rules, and nothing else. */
  public static Rules regionsOnly(Rules rules) {
    return rules.isJigsaw()
        ? Rules.jigsaw(IntStream.range(0, rules.cellCount()).mapToObj(rules::region).toList())
        : Rules.boxes(rules.boxHeight(), rules.boxWidth());
  }

  /** Puts a constraint on a grid, or throws {@link IllegalArgumentException} if it does not fit. */
  public static Placement place(Constraint constraint, Rules rules) {
    return new Placement(
        RuleTypes.named(constraint.type()),
        rules.size(),
        rules::region,
        constraint.cells(),
        constraint.values());
  }
}
