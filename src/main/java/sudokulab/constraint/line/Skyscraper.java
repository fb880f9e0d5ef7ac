package sudokulab.constraint.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The value is the number of digits in a row or column that exceed all before them. */
public final class Skyscraper implements Rule {
  private record View(int tallest, int seen) {}

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] line = at.read(digits);
    long seen =
        IntStream.range(0, line.length)
            .filter(i -> Arrays.stream(line, 0, i).allMatch(before -> before < line[i]))
            .count();
    return at.unless(seen == at.value());
  }

  /** The digits differ, so the tallest comes only once, and is above its position. */
  @Override
  public void lower(Placement at, Lowering out) {
    out.automaton(
        at.cells(),
        new View(0, 0),
        (view, position, digit) -> {
          View next = digit > view.tallest ? new View(digit, view.seen + 1) : view;
          boolean possible = digit != view.tallest && next.tallest > position;
          return possible && next.seen <= at.value() ? next : null;
        },
        view -> view.seen == at.value());
  }
}
