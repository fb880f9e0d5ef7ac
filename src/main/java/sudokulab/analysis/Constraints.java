package sudokulab.analysis;

import java.util.List;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.constraint.rule.Placement;
import sudokulab.grid.Rules;

/** The constraints of a set of rules, as the backends and the symmetries need them. */
public final class Constraints {
  private Constraints() {}

  /**
   * Returns the primitives that stand for {@link Rules#constraints}.
   *
   * @throws TooLargeException if one of them needs too large an automaton
   */
  public static Primitives lower(Rules rules) {
    Lowering out = new Lowering(rules.size());
    for (Placement at : placed(rules)) {
      try {
        at.type().rule().lower(at, out);
      } catch (TooLargeException e) {
        throw new TooLargeException(at.type().name() + " is too large here: " + e.getMessage());
      }
    }
    return out.primitives();
  }

  static List<Placement> placed(Rules rules) {
    return rules.constraints().stream()
        .map(
            each ->
                new Placement(
                    RuleTypes.named(each.type()),
                    rules.size(),
                    rules::region,
                    each.cells(),
                    each.values()))
        .toList();
  }
}
