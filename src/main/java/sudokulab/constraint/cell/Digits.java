package sudokulab.constraint.cell;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** A cell holds only some digits. */
public enum Digits implements Rule {
  LISTED,
  ODD,
  EVEN;

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int digit = digits[at.cell(0)];
    return at.unless(
        switch (this) {
          case LISTED -> at.values().contains(digit);
          case ODD -> digit % 2 == 1;
          case EVEN -> digit % 2 == 0;
        });
  }

  @Override
  public void lower(Placement at, Lowering out) {
    out.allow(
        at.cell(0), this == LISTED ? at.values()::contains : d -> (d % 2 == 0) == (this == EVEN));
  }
}
