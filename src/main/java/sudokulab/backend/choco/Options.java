package sudokulab.backend.choco;

import sudokulab.grid.Rules;
import sudokulab.solver.Limits;
import sudokulab.spi.Settings;

/**
 * The options for one search, with each {@code auto} settled. models/choco.md gives the reasons.
 */
record Options(
    String consistency,
    String search,
    boolean restarts,
    boolean learning,
    boolean implied,
    boolean lean) {

  static Options of(Settings settings, Rules rules, Limits limits) {
    boolean small = rules.size() <= 9 && rules.cages().isEmpty();
    // Learning keeps a clause for each solution, so counting with it would eat memory.
    boolean learning =
        Boolean.parseBoolean(
            chosen(settings, "learning", String.valueOf(small && limits.solutions() <= 2)));
    // With learning, Choco adds "each digit has a place" as clauses, which does most of AC's work.
    String consistency = chosen(settings, "consistency", learning ? "FC" : "AC");
    String adaptive = rules.cages().isEmpty() ? "failrate" : "domwdeg";
    return new Options(
        consistency.equals("NEQ") ? "NEQS" : consistency,
        chosen(settings, "search", small ? "mindom" : adaptive),
        settings.flag("restarts"),
        learning,
        settings.flag("implied"),
        settings.flag("lean"));
  }

  private static String chosen(Settings settings, String key, String auto) {
    return settings.choice(key).equals("auto") ? auto : settings.choice(key);
  }
}
