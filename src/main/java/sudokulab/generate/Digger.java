package sudokulab.generate;

import java.util.stream.IntStream;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.encoding.Candidates;
import sudokulab.encoding.Links;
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
final class Digger {
  private final Rules rules;
  private final Links links;
  private final Pairing symmetry;
  private final Backend backend;
  private final Deadline deadline;

  Digger(Rules rules, Recipe recipe, Deadline deadline) {
    this.rules = rules;
    this.links = Links.of(rules);
    this.symmetry = recipe.symmetry();
    this.backend = new MrvBackend(recipe.mostGuesses());
    this.deadline = deadline;
  }

  /**
   * Tries to empty each cell with its partner, in this order. One pass is enough: a given that is
   * needed stays needed as others go.
   */
  Grid dig(Grid unique, int[] order) {
    byte[] givens = bytes(unique);
    for (int cell : order) {
      int partner = symmetry.partner(cell, rules.size());
      if (cell <= partner && givens[cell] != 0 && remove(givens, cell)) {
        if (partner != cell && !remove(givens, partner)) {
          givens[cell] = (byte) unique.digit(cell);
        }
      }
    }
    return Grid.of(givens);
  }

  /** Returns whether a single given could go, though that would spoil the symmetry. */
  boolean hasSpareGiven(Grid unique) {
    byte[] givens = bytes(unique);
    return IntStream.range(0, givens.length)
        .anyMatch(cell -> givens[cell] != 0 && remove(givens, cell));
  }

  /** Returns whether a puzzle was shown to have just one solution. */
  boolean provesUnique(Grid givens) {
    return deadline.search(backend, new Puzzle(rules, givens), 2).verdict() == Verdict.UNIQUE;
  }

  /** Empties a cell if its given is shown to be spare, and returns whether it did. */
  private boolean remove(byte[] givens, int cell) {
    byte digit = givens[cell];
    long others = Candidates.all(rules.size()) & ~Candidates.only(digit);
    for (int peer : links.peers(cell)) {
      others &= givens[peer] == 0 ? -1L : ~Candidates.only(givens[peer]);
    }
    for (int other : Candidates.digits(others)) {
      givens[cell] = (byte) other;
      Puzzle changed = new Puzzle(rules, Grid.of(givens));
      if (deadline.search(backend, changed, 1).verdict() != Verdict.NONE) {
        givens[cell] = digit;
        return false;
      }
    }
    givens[cell] = 0;
    return true;
  }

  private static byte[] bytes(Grid grid) {
    byte[] digits = new byte[grid.cellCount()];
    for (int cell = 0; cell < digits.length; cell++) {
      digits[cell] = (byte) grid.digit(cell);
    }
    return digits;
  }
}
