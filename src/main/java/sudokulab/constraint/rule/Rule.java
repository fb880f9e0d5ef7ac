package sudokulab.constraint.rule;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;

/**
 * A rule, stated twice. The two statements share no reasoning, so that each can be tested against
 * the other.
 */
public interface Rule {
  /**
   * States the rule directly. No backend calls it.
   *
   * @param digits a full grid, by cell
   * @return the cells of one breach, or none if the rule holds
   */
  List<Integer> check(Placement at, int[] digits);

  /** Restates the rule as primitives. Only backends call it. */
  void lower(Placement at, Lowering out);

  /** Returns whether the rule is about one house, and assumes that it holds every digit once. */
  default boolean needsHouse(Placement at) {
    return at.type().shape() == RuleType.Shape.ROW;
  }

  /** Returns whether the rule survives turning and mirroring, when its cells move along. */
  default boolean survivesTurning(Placement at) {
    return true;
  }

  /** Returns whether the rule survives any renaming of the digits. */
  default boolean survivesRelabelling(Placement at) {
    return false;
  }
}
