package sudokulab.backend.external.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.encoding.Cnf;
import sudokulab.backend.encoding.Dimacs;
import sudokulab.backend.external.SingleRun;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Tally;

/**
 * The SAT Competition's convention. The program gets a file of clauses. It prints a line that
 * starts with {@code s} for its verdict, and lines that start with {@code v} for the values.
 */
final class DimacsLanguage implements Language {
  static final String PROTOCOL = "dimacs";

  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final Pattern VERDICT =
      Pattern.compile("(?m)^s +(SATISFIABLE|UNSATISFIABLE|UNKNOWN|INDETERMINATE)\\s*$");

  /** No convention covers this, but most solvers print such a comment. */
  private static final Pattern DECISIONS =
      Pattern.compile("(?m)^c +decisions *: *(\\d{1,18})(?!\\S)");

  @Override
  public String protocol() {
    return PROTOCOL;
  }

  @Override
  public boolean supports(Rules rules) {
    return true;
  }

  @Override
  public Problem encode(Puzzle puzzle, Tally tally) {
    return new CnfFile(Cnf.reduced(puzzle, BooleanModel.Strength.EXTENDED, new TimeCheck(tally)));
  }

  private static final class CnfFile implements Problem {
    private final Cnf cnf;
    private final StringBuilder lines = new StringBuilder();
    private final int variables;
    private int clauses;

    CnfFile(Cnf cnf) {
      this.cnf = cnf;
      variables = cnf.write(this::add);
    }

    private void add(int[] clause) {
      lines.append(Dimacs.line(clause));
      clauses++;
    }

    @Override
    public SingleRun.Input file() {
      return new SingleRun.Input("puzzle.cnf", "p cnf " + variables + " " + clauses + "\n" + lines);
    }

    @Override
    public void exclude(Grid grid) {
      add(cnf.model().excluding(grid));
    }

    @Override
    public List<String> options(long solutions) {
      return List.of();
    }

    @Override
    public Answer read(SingleRun run) throws IOException {
      Integer code = run.code();
      if (code == null) {
        return new Answer(List.of(), false, 0, null);
      }
      List<String> verdicts =
          VERDICT.matcher(run.out()).results().map(line -> line.group(1)).distinct().toList();
      if (verdicts.size() != 1) {
        throw new IOException(
            "exited with code "
                + code
                + ", and did not print either 's SATISFIABLE' or 's UNSATISFIABLE', as the SAT Competition asks");
      }
      boolean found = verdicts.get(0).equals("SATISFIABLE");
      boolean none = verdicts.get(0).equals("UNSATISFIABLE");
      // A pipe or a wrapper turns any exit code into 0.
      if (code != 0 && (found || none) && code != (found ? SATISFIABLE : UNSATISFIABLE)) {
        throw new IOException("printed 's " + verdicts.get(0) + "', but exited with code " + code);
      }
      long decisions =
          DECISIONS
              .matcher(run.out())
              .results()
              .mapToLong(line -> Long.parseLong(line.group(1)))
              .max()
              .orElse(0);
      return new Answer(found ? List.of(grid(run.out())) : List.of(), none, decisions, null);
    }

    private Grid grid(String out) throws IOException {
      List<String> words =
          out.lines()
              .filter(line -> line.startsWith("v "))
              .flatMap(line -> Arrays.stream(line.substring(1).strip().split("\\s+")))
              .toList();
      if (words.isEmpty()) {
        throw new IOException("printed 's SATISFIABLE', but no 'v' lines with the values");
      }
      Set<String> literals = new HashSet<>(words);
      return cnf.model().decode(variable -> literals.contains(Integer.toString(variable)));
    }
  }
}
