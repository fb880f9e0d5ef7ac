package sudokulab.constraint.cell;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** A mark between two cells. */
public enum Dot implements Rule {
  DIFFERENCE,
  RATIO,
  SUM;

  /** Returns the values of a placement, or the usual ones if it gives none. */
  List<Integer> valuesAt(Placement at) {
    List<Integer> usual =
        switch (this) {
          case DIFFERENCE -> List.of(1);
          case RATIO -> List.of(2);
          case SUM -> List.of(5, 10);
        };
    return at.values().isEmpty() ? usual : at.values();
  }

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    return at.unless(describes(valuesAt(at), digits[at.cell(0)], digits[at.cell(1)]));
  }

  /** For checks: returns whether a mark with one of the values describes two digits. */
  boolean describes(List<Integer> values, int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    return switch (this) {
      case DIFFERENCE -> values.contains(high - low);
      case RATIO -> high % low == 0 && values.contains(high / low);
      case SUM -> values.contains(low + high);
    };
  }

  @Override
  public void lower(Placement at, Lowering out) {
    out.pair(at.cell(0), at.cell(1), relation(valuesAt(at).get(0)));
  }

  /** For lowerings: returns the relation that a mark with this value stands for. */
  Lowering.Relation relation(int value) {
    return switch (this) {
      case DIFFERENCE -> (a, b) -> a == b + value || b == a + value;
      case RATIO -> (a, b) -> a == b * value || b == a * value;
      case SUM -> (a, b) -> a == value - b;
    };
  }
}
