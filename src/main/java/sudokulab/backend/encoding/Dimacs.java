package sudokulab.backend.encoding;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/** A puzzle's clauses in the format that every SAT solver reads. */
public final class Dimacs {
  private static final String PLAIN =
      """
      c The clauses state the givens and the rules, and nothing that is derived from them.
      c In order: the givens, and digits that a rule bars from a cell; each cell holds exactly one
      c digit; each row, column and box or region holds each digit exactly once; any further rules.
      c A helper means "one of these four" in a long list, a running total, or a state or step of a line.
      """;

  private Dimacs() {}

  /** Writes the clauses that the {@code sat} backend solves. */
  public static void write(Puzzle puzzle, PrintWriter out) {
    write(
        puzzle,
        Cnf.reduced(puzzle, BooleanModel.Strength.EXTENDED, TimeCheck.NONE),
        "",
        List.of(),
        out);
  }

  /** Writes the rules and givens as they stand, and last a clause that excludes a solution. */
  public static void writePlain(
      Puzzle puzzle, @Nullable Grid excluded, PrintWriter out, Runnable timeCheck) {
    Cnf cnf = Cnf.plain(puzzle, timeCheck);
    if (excluded == null) {
      write(puzzle, cnf, PLAIN, List.of(), out);
    } else {
      String comments =
          PLAIN + "c The last clause says that some cell differs from the solution.\n";
      write(puzzle, cnf, comments, List.of(cnf.model().excluding(excluded)), out);
    }
  }

  private static void write(
      Puzzle puzzle, Cnf cnf, String comments, List<int[]> last, PrintWriter out) {
    // The header comes first, and counting is cheaper than keeping millions of clauses.
    AtomicLong clauses = new AtomicLong(last.size());
    int variables = cnf.write(clause -> clauses.incrementAndGet());
    out.append(
        String.format(
            Locale.ROOT,
            """
            c Sudoku, %s.
            c Variable (r - 1) * %d + (c - 1) * %d + d is true if row r, column c holds digit d.
            c Any variables above %d are helpers.
            %sp cnf %d %d
            """,
            puzzle.rules(),
            puzzle.rules().cellCount(),
            puzzle.size(),
            cnf.gridVariables(),
            comments,
            variables,
            clauses.get()));
    cnf.write(clause -> out.print(line(clause)));
    last.forEach(clause -> out.print(line(clause)));
  }

  /** Returns a clause as a line of the format. */
  public static String line(int[] clause) {
    StringBuilder line = new StringBuilder();
    for (int literal : clause) {
      line.append(literal).append(' ');
    }
    return line.append("0\n").toString();
  }
}
