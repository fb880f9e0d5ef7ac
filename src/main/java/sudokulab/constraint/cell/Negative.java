package sudokulab.constraint.cell;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/**
 * All marks of a kind are shown: no two cells with a side in common would deserve one. The cells of
 * the placement, two by two, are the sides that are exempt.
 */
public record Negative(Dot mark) implements Rule {
  @Override
  public List<Integer> check(Placement at, int[] digits) {
    return at.twoNearby(
        1,
        (a, b) ->
            at.rowsApart(a, b) + at.columnsApart(a, b) == 1
                && mark.describes(mark.valuesAt(at), digits[a], digits[b])
                && IntStream.range(0, at.length())
                    .noneMatch(i -> at.cell(i) == a && at.cell(i ^ 1) == b));
  }

  @Override
  public void lower(Placement at, Lowering out) {
    Set<List<Integer>> exempt = new HashSet<>();
    for (int i = 0; i < at.length(); i += 2) {
      exempt.add(at.cells().subList(i, i + 2).stream().sorted().toList());
    }
    for (int cell = 0; cell < at.cellCount(); cell++) {
      for (OptionalInt next : List.of(at.step(cell, 0, 1), at.step(cell, 1, 0))) {
        if (next.isPresent() && !exempt.contains(List.of(cell, next.getAsInt()))) {
          for (int value : mark.valuesAt(at)) {
            Lowering.Relation marked = mark.relation(value);
            out.pair(cell, next.getAsInt(), (a, b) -> !marked.holds(a, b));
          }
        }
      }
    }
  }
}
