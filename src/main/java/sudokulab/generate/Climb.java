package sudokulab.generate;

import java.util.Random;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * Makes a puzzle harder to search, by hill-climbing on its {@link Resistance}. A round puts a few
 * digits of the solution back, digs the older givens out first, and keeps the result unless it is
 * easier.
 */
final class Climb {
  private static final int PUT_BACK = 3;

  private Climb() {}

  static Grid from(Generated start, Recipe recipe, Digger digger, Random random) {
    Rules rules = start.puzzle().rules();
    Grid best = start.puzzle().givens();
    int height = Resistance.of(start.puzzle());
    for (int round = 0; round < recipe.climb(); round++) {
      int[] digits = best.digits();
      int[] order = Chance.order(digits.length, random);
      for (int i = order.length - 1, added = 0; i >= 0 && added < PUT_BACK; i--) {
        int partner = recipe.symmetry().partner(order[i], rules.size());
        if (digits[order[i]] == 0 && order[i] <= partner) {
          digits[order[i]] = start.solution().digit(order[i]);
          digits[partner] = start.solution().digit(partner);
          added++;
        }
      }
      Grid next = digger.dig(Grid.of(digits), order);
      int nextHeight = next.equals(best) ? height : Resistance.of(new Puzzle(rules, next));
      if (nextHeight >= height) {
        best = next;
        height = nextHeight;
      }
    }
    return best;
  }
}
