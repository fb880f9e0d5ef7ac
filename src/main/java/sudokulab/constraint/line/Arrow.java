package sudokulab.constraint.line;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/**
 * The first cell is a circle, and the others add up to its digit. A value makes that many cells a
 * pill, whose digits are written one after another in decimal. With no other cell, it asks nothing.
 */
public final class Arrow implements Rule {
  /** With more cells than this, the weights of a pill would grow too large. */
  private static final int LONGEST_WEIGHTED_PILL = 4;

  /** Returns how many cells at the start of an arrow are its circle or pill. */
  public static int circleLength(List<Integer> values) {
    return values.isEmpty() ? 1 : values.get(0);
  }

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    int circle = circleLength(at.values());
    String number =
        Arrays.stream(line).limit(circle).mapToObj(Integer::toString).collect(Collectors.joining());
    int sum = Arrays.stream(line).skip(circle).sum();
    return at.unless(line.length <= circle || number.equals(Integer.toString(sum)));
  }

  @Override
  public void lower(Placement at, Lowering out) {
    int circle = circleLength(at.values());
    if (at.length() <= circle) {
      return;
    }
    if (circle == 1 || (at.size() <= 9 && circle <= LONGEST_WEIGHTED_PILL)) {
      Map<Integer, Integer> weights = new LinkedHashMap<>();
      for (int i = 0; i < at.length(); i++) {
        weights.merge(
            at.cell(i), i < circle ? -(int) Math.pow(10, circle - 1 - i) : 1, Integer::sum);
      }
      out.sum(weights, 0);
    } else {
      lowerPill(at, out, circle);
    }
  }

  /** A digit past 9 takes two places, so this is no linear sum. The state is the sum still owed. */
  private static void lowerPill(Placement at, Lowering out, int pill) {
    int most = at.size() * (at.length() - pill);
    out.automaton(
        at.cells(),
        0,
        (owed, position, digit) -> {
          int next = position < pill ? owed * (digit < 10 ? 10 : 100) + digit : owed - digit;
          return next < 0 || next > most ? null : next;
        },
        owed -> owed == 0);
  }
}
