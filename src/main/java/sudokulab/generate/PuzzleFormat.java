package sudokulab.generate;

import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.read.Puzzles;

/**
 * How puzzles are written: as plain lines under a comment with the command, as a puzzle,solution
 * table, or in the JSON form with the command as its source.
 */
public record PuzzleFormat(String command, boolean json, boolean solutions) {
  /** Returns what comes before the first puzzle. */
  public String opening(Rules rules) {
    String comment = "# " + command + "\n";
    // Not every CSV reader knows comments, so a table has one only where its rules need stating.
    boolean usual = rules.isClassic() && RuleNames.unusualBox(rules).isEmpty();
    String header = solutions ? (usual ? "" : comment) + "puzzle,solution\n" : comment;
    return json ? "" : header;
  }

  /** Returns the line of one puzzle. */
  public String line(Generated made) {
    if (!json) {
      return made.puzzle().givens() + (solutions ? "," + made.solution() : "") + "\n";
    }
    // The command is made of option names and numbers, so nothing in it needs escaping.
    String object = Puzzles.toJson(made.puzzle(), solutions ? made.solution() : null);
    return object.substring(0, object.length() - 1) + ",\"source\":\"" + command + "\"}\n";
  }
}
