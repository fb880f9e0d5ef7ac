package sudokulab.constraint.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The values, two by two, are a count and a digit: 1 5 2 2 means exactly one 5 and two 2s. */
public final class LookAndSay implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    List<Integer> held = Arrays.stream(at.read(digits)).boxed().toList();
    List<Integer> clue = at.values();
    return at.unless(
        IntStream.range(0, clue.size() / 2)
            .allMatch(i -> Collections.frequency(held, clue.get(2 * i + 1)) == clue.get(2 * i)));
  }

  /** The state is the clue, with the counts that are still missing. */
  @Override
  public void lower(Placement at, Lowering out) {
    out.automaton(
        at.cells(),
        at.values(),
        (clue, position, digit) -> {
          List<Integer> rest = new ArrayList<>(clue);
          for (int i = 0; i < rest.size(); i += 2) {
            rest.set(i, rest.get(i) - (rest.get(i + 1) == digit ? 1 : 0));
          }
          return rest.contains(-1) ? null : rest;
        },
        clue -> IntStream.range(0, clue.size()).allMatch(i -> i % 2 == 1 || clue.get(i) == 0));
  }
}
