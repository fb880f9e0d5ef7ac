package sudokulab.generate;

import java.util.Random;
import sudokulab.generate.hardness.SearchDepth;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * Makes a puzzle harder to search, by hill-climbing on its {@link SearchDepth}. A round puts a few
 * digits of the solution back, and then removes givens again, older givens first.
 */
final class Climb {
  private static final int PUT_BACK = 3;

  /** A round may lose up to one part in this many, or the climb would end on the first hillock. */
  private static final int SLACK = 10;

  private Climb() {}

  /** Returns the hardest givens met on the way. */
  static Grid from(Generated start, Recipe recipe, GivenRemover remover, Random random) {
    Rules rules = start.puzzle().rules();
    Grid here = start.puzzle().givens();
    int height = SearchDepth.of(start.puzzle());
    Grid best = here;
    int record = height;
    for (int round = 0; round < recipe.climb(); round++) {
      int[] order = RandomChoices.order(rules.cellCount(), random);
      Grid next =
          remover.removeSpare(putBack(here, start.solution(), recipe.symmetry(), order), order);
      int nextHeight = next.equals(here) ? height : SearchDepth.of(new Puzzle(rules, next));
      if (nextHeight >= height - random.nextInt(height / SLACK + 1)) {
        here = next;
        height = nextHeight;
      }
      if (height > record) {
        best = here;
        record = height;
      }
    }
    return best;
  }

  /** Fills the empty cells that come last in the order of digging. */
  private static Grid putBack(Grid givens, Grid solution, Pairing symmetry, int[] order) {
    int[] digits = givens.digits();
    int added = 0;
    for (int i = order.length - 1; i >= 0 && added < PUT_BACK; i--) {
      int cell = order[i];
      int partner = symmetry.partner(cell, givens.size());
      if (digits[cell] == 0 && cell <= partner) {
        digits[cell] = solution.digit(cell);
        digits[partner] = solution.digit(partner);
        added++;
      }
    }
    return Grid.of(digits);
  }
}
