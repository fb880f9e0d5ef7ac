package sudokulab.command.generate;

import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.read.Puzzles;

/** How puzzles are written: some opening lines, then one line each. */
public enum PuzzleFormat {
  /** Plain lines under a comment with the command. */
  LINES,
  /** A puzzle,solution table. */
  CSV,
  /** The JSON form, with the command as its source. */
  JSON,
  JSON_WITH_SOLUTIONS;

  /** Picks the listing. Regions and cages fit only in JSON. */
  public static PuzzleFormat of(Recipe recipe, boolean json, boolean solutions) {
    if (json || recipe.drawsRules()) {
      return solutions ? JSON_WITH_SOLUTIONS : JSON;
    }
    return solutions ? CSV : LINES;
  }

  /** Returns what comes before the first puzzle. */
  public String opening(String command, Rules rules) {
    String comment = "# " + command + "\n";
    // Not every CSV reader knows comments, so a table has one only where its rules need stating.
    boolean usual = rules.isClassic() && RuleNames.unusualBox(rules).isEmpty();
    return switch (this) {
      case LINES -> comment;
      case CSV -> (usual ? "" : comment) + "puzzle,solution\n";
      case JSON, JSON_WITH_SOLUTIONS -> "";
    };
  }

  /** Returns the line of one puzzle. */
  public String line(String command, Generated made) {
    return switch (this) {
      case LINES -> made.puzzle().givens() + "\n";
      case CSV -> made.puzzle().givens() + "," + made.solution() + "\n";
      case JSON -> sourced(Puzzles.toJson(made.puzzle(), null), command);
      case JSON_WITH_SOLUTIONS -> sourced(Puzzles.toJson(made.puzzle(), made.solution()), command);
    };
  }

  /** The command is made of option names and numbers, so nothing in it needs escaping. */
  private static String sourced(String object, String command) {
    return object.substring(0, object.length() - 1) + ",\"source\":\"" + command + "\"}\n";
  }
}
