package sudokulab.backend.choco;

import sudokulab.backend.spi.Settings;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Limits;

/**
 * The options for one search, with each {@code auto} settled. models/choco.md gives the reasons.
 */
record ChocoOptions(
    String consistency,
    String search,
    boolean restarts,
    boolean learning,
    boolean implied,
    boolean lean) {

  static ChocoOptions of(Settings settings, Puzzle puzzle, long[] candidates, Limits limits) {
    Rules rules = puzzle.rules();
    boolean variant = !rules.constraints().isEmpty();
    boolean small = rules.size() <= 9 && rules.cages().isEmpty() && !variant;
    // Learning keeps a clause for each solution, so counting with it would eat memory.
    boolean worthLearning =
        limits.solutions() <= 2 && (variant || (small && looksHard(puzzle, candidates)));
    boolean learning =
        Boolean.parseBoolean(chosen(settings, "learning", String.valueOf(worthLearning)));
    // With learning, Choco adds "each digit has a place" as clauses, which does most of AC's work.
    String consistency = chosen(settings, "consistency", learning ? "FC" : "AC");
    String adaptive = variant || rules.cages().isEmpty() ? "failrate" : "domwdeg";
    return new ChocoOptions(
        consistency.equals("NEQ") ? "NEQS" : consistency,
        chosen(settings, "search", small ? "mindom" : adaptive),
        settings.flag("restarts"),
        learning,
        settings.flag("implied"),
        settings.flag("lean"));
  }

  /** Returns whether the model differs from the textbook's, and not just the way it is searched. */
  boolean changeTheModel() {
    return lean || implied || !consistency.equals("DEFAULT");
  }

  /**
   * Learning doubles the cost of a short search, which is likely if a digit has an obvious place.
   */
  private static boolean looksHard(Puzzle puzzle, long[] candidates) {
    for (House house : puzzle.rules().houses()) {
      long once = 0;
      long twice = 0;
      for (int cell : house.cells()) {
        long open = puzzle.givens().digit(cell) == 0 ? candidates[cell] : 0;
        twice |= once & open;
        once |= open;
      }
      if (once != twice) {
        return false;
      }
    }
    return true;
  }

  private static String chosen(Settings settings, String key, String auto) {
    return settings.choice(key).equals("auto") ? auto : settings.choice(key);
  }
}
