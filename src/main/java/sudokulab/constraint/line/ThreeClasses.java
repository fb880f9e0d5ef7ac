package sudokulab.constraint.line;

import java.util.List;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digits fall into three classes, and cells up to two steps apart on the line differ in it. */
public enum ThreeClasses implements Rule {
  /** Low, middle and high. Low and high are equally big, and the middle is within one of them. */
  ENTROPIC,
  /** The remainders modulo 3. */
  MODULAR;

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    return at.twoOfOwn((i, j) -> j - i <= 2 && areAlike(line[i], line[j], at.size()));
  }

  private boolean areAlike(int a, int b, int size) {
    long third = Math.round(size / 3.0);
    return this == MODULAR
        ? (a - b) % 3 == 0
        : (a <= third) == (b <= third) && (a > size - third) == (b > size - third);
  }

  /** The state is the classes of the last two digits. */
  @Override
  public void lower(Placement at, Lowering out) {
    out.automaton(
        at.cells(),
        List.of(-1, -1),
        (last, position, digit) -> {
          int next = classOf(digit, at.size());
          return last.contains(next) ? null : List.of(last.get(1), next);
        },
        last -> true);
  }

  /** For lowerings: returns the class of a digit, from 0 to 2. */
  public int classOf(int digit, int size) {
    if (this == MODULAR) {
      return digit % 3;
    }
    int outer = (size + 1) / 3;
    return (digit > outer ? 1 : 0) + (digit > size - outer ? 1 : 0);
  }
}
