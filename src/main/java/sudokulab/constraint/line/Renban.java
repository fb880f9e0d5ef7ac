package sudokulab.constraint.line;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digits differ and form an unbroken run, in any order. A cell counts once. */
public final class Renban implements Rule {
  /** Up to this length, the sets of digits seen so far are few enough to be states. */
  private static final int LONGEST_BY_SETS = 8;

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int[] run = at.cells().stream().distinct().mapToInt(cell -> digits[cell]).sorted().toArray();
    return at.unless(IntStream.range(0, run.length).allMatch(i -> run[i] == run[0] + i));
  }

  /** As many different digits as there are cells, within a span of that many, are a run. */
  @Override
  public void lower(Placement at, Lowering out) {
    List<Integer> cells = at.cells().stream().distinct().toList();
    int length = cells.size();
    out.different(cells);
    if (length <= LONGEST_BY_SETS) {
      out.automaton(cells, 0L, (seen, position, digit) -> add(seen, digit, length), seen -> true);
    } else {
      cells.forEach(c -> cells.forEach(d -> out.pair(c, d, (a, b) -> a - b < length)));
    }
  }

  private static @Nullable Long add(long seen, int digit, int length) {
    long more = seen | 1L << (digit - 1);
    boolean close = more >>> Long.numberOfTrailingZeros(more) >>> length == 0;
    return more != seen && close ? more : null;
  }
}
