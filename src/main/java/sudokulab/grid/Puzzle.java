package sudokulab.grid;

/**
 * Rules plus givens. The givens may clash: {@link Verifier#clash} tells.
 *
 * @param rules what a solution must obey
 * @param givens the digits that a solution must keep
 */
public record Puzzle(Rules rules, Grid givens) {
  /** Checks that the rules and the givens have the same size. */
  public Puzzle {
    if (rules.size() != givens.size()) {
      throw new IllegalArgumentException(
          "the rules are for size " + rules.size() + ", but the grid has size " + givens.size());
    }
  }

  /** Returns the puzzle with these givens under the classic rules for their size. */
  public static Puzzle classic(Grid givens) {
    return new Puzzle(Rules.classic(givens.size()), givens);
  }

  /** Returns the number of rows. */
  public int size() {
    return rules.size();
  }
}
