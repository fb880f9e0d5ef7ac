package sudokulab.backend.sat;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import sudokulab.grid.Puzzle;

/** The clauses that the {@code sat} backend solves, in the format that every SAT solver reads. */
public final class Dimacs {
  private Dimacs() {}

  /** Writes a puzzle's extended encoding. */
  public static void write(Puzzle puzzle, PrintWriter out) {
    Cnf cnf = new Cnf(puzzle);
    // The header comes first, and counting is cheaper than keeping millions of clauses.
    AtomicLong clauses = new AtomicLong();
    int variables = cnf.write(true, clause -> clauses.incrementAndGet());
    out.append(
        String.format(
            Locale.ROOT,
            """
            c Sudoku, %s.
            c Variable (r - 1) * %d + (c - 1) * %d + d is true if row r, column c holds digit d.
            c Any variables above %d are helpers.
            p cnf %d %d
            """,
            puzzle.rules(),
            puzzle.rules().cellCount(),
            puzzle.size(),
            cnf.gridVariables(),
            variables,
            clauses.get()));
    cnf.write(true, clause -> out.print(line(clause)));
  }

  private static String line(int[] clause) {
    StringBuilder line = new StringBuilder();
    for (int literal : clause) {
      line.append(literal).append(' ');
    }
    return line.append("0\n").toString();
  }
}
