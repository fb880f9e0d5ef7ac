package sudokulab.constraint.cell;

import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;

/** The digit v in the k-th cell of a house puts the digit k in its v-th cell. */
public enum Indexer implements Rule {
  /** The digit names a row, so the house is the column. */
  ROW,
  /** The digit names a column, so the house is the row. */
  COLUMN,
  BOX;

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    int cell = at.cell(0);
    int n = at.size();
    int v = digits[cell] - 1;
    return switch (this) {
      case ROW -> expect(digits, cell, v * n + cell % n, cell / n);
      case COLUMN -> expect(digits, cell, cell / n * n + v, cell % n);
      case BOX -> {
        List<Integer> region = at.regionOf(cell);
        yield region.isEmpty() ? region : expect(digits, cell, region.get(v), region.indexOf(cell));
      }
    };
  }

  private static List<Integer> expect(int[] digits, int cell, int target, int place) {
    return digits[target] == place + 1 ? List.of() : List.of(cell, target);
  }

  /** The house holds k only once, so the rule also works backwards. */
  @Override
  public void lower(Placement at, Lowering out) {
    int cell = at.cell(0);
    List<Integer> house =
        this == BOX
            ? at.regionOf(cell)
            : IntStream.range(0, at.cellCount())
                .filter(c -> (this == ROW ? at.columnsApart(c, cell) : at.rowsApart(c, cell)) == 0)
                .boxed()
                .toList();
    int k = house.indexOf(cell) + 1;
    for (int target : house) {
      int v = house.indexOf(target) + 1;
      out.pair(cell, target, (a, b) -> (a == v) == (b == k));
    }
  }

  @Override
  public boolean needsHouse(Placement at) {
    return true;
  }

  @Override
  public boolean survivesTurning(Placement at) {
    return false;
  }
}
