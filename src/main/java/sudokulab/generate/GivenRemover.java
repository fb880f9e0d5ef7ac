package sudokulab.generate;

import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Verdict;

/**
 * Takes givens out of a unique puzzle while it stays unique.
 *
 * <p>Any new solution must differ in the cell just emptied. So a given is spare if each other digit
 * in its cell leaves no solution, which is much quicker to show than uniqueness from scratch. Only
 * verdicts are used, so the order in which the search tries things matters only where it gives up.
 */
final class GivenRemover {
  private final Rules rules;
  private final Links links;
  private final Swaps swaps;
  private final Pairing symmetry;
  private final Backend backend;
  private final Deadline deadline;

  GivenRemover(Rules rules, Grid solution, Recipe recipe, Deadline deadline) {
    this.rules = rules;
    this.links = Links.of(rules);
    this.swaps = new Swaps(links, solution);
    this.symmetry = recipe.symmetry();
    this.backend = MrvBackend.forGenerating(rules, recipe.mostGuesses());
    this.deadline = deadline;
  }

  /**
   * Tries to empty each cell with its partner, in this order. One pass is enough: a given that is
   * needed stays needed as others go.
   */
  Grid removeSpare(Grid unique, int[] order) {
    Givens givens = new Givens(links, unique);
    for (int cell : order) {
      int partner = symmetry.partner(cell, rules.size());
      if (cell <= partner && givens.digit(cell) != 0 && remove(givens, cell)) {
        if (partner != cell && !remove(givens, partner)) {
          givens.set(cell, unique.digit(cell));
        }
      }
    }
    return givens.grid();
  }

  /** Returns whether a single given could go, though that would spoil the symmetry. */
  boolean hasSpareGiven(Grid unique) {
    Givens givens = new Givens(links, unique);
    return IntStream.range(0, rules.cellCount())
        .anyMatch(cell -> givens.digit(cell) != 0 && remove(givens, cell));
  }

  /** Returns whether a puzzle was shown to have just one solution. */
  boolean provesUnique(Grid givens) {
    return search(givens, 2) == Verdict.UNIQUE;
  }

  /** Empties a cell if its given is shown to be spare, and returns whether it did. */
  private boolean remove(Givens givens, int cell) {
    int digit = givens.digit(cell);
    long others = givens.candidates(cell);
    givens.set(cell, 0);
    if (others == 0 || givens.isHiddenSingle(cell, digit)) {
      return true;
    }
    if (rules.cages().isEmpty()
        && rules.constraints().isEmpty()
        && swaps.canBring(others, cell, givens)) {
      givens.set(cell, digit);
      return false;
    }
    for (int other : Candidates.digits(others)) {
      givens.set(cell, other);
      if (search(givens.grid(), 1) != Verdict.NONE) {
        givens.set(cell, digit);
        return false;
      }
    }
    givens.set(cell, 0);
    return true;
  }

  private Verdict search(Grid givens, int solutions) {
    return deadline.search(backend, new Puzzle(rules, givens), solutions).verdict();
  }
}
