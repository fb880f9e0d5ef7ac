package sudokulab.backend.external.engine;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import sudokulab.backend.encoding.MiniZinc;
import sudokulab.backend.external.SingleRun;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Effort;
import sudokulab.solver.Tally;

/** Runs a MiniZinc model through the {@code minizinc} command, which starts the solver. */
record MiniZincLanguage(MiniZinc model) implements Language {
  static final String PROTOCOL = "minizinc";

  private static final String MARK = "sudoku-lab grid:";

  /** Comes after any output of the model's own, so that the model may print what it likes. */
  private static final String OUTPUT =
      "\noutput [\"\\n"
          + MARK
          + "\"] ++ [\" \" ++ show(digit) | digit in array1d(grid)] ++ [\"\\n\"];\n";

  private static final Pattern STATISTIC =
      Pattern.compile("%%%mzn-stat:? *(\\w+) *= *([0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]+)?)");

  @Override
  public String protocol() {
    return PROTOCOL;
  }

  @Override
  public boolean supports(Rules rules) {
    return model.supports(rules);
  }

  @Override
  public Language standard() {
    return new MiniZincLanguage(MiniZinc.standard());
  }

  @Override
  public Problem encode(Puzzle puzzle, Tally tally) {
    StringWriter text = new StringWriter();
    model.write(puzzle, new PrintWriter(text), new TimeCheck(tally));
    return new MznFile(model.fileName(), text.getBuffer().append(OUTPUT));
  }

  private record MznFile(String name, StringBuffer text) implements Problem {
    @Override
    public SingleRun.Input file() {
      return new SingleRun.Input(name, text);
    }

    @Override
    public void exclude(Grid grid) {
      text.append("constraint let { array[int] of int: found = ")
          .append(Arrays.toString(grid.digits()));
      text.append(" } in exists(i in index_set(found))(array1d(grid)[i] != found[i]);\n");
    }

    @Override
    public List<String> options(long solutions) {
      return solutions == 1
          ? List.of("--statistics")
          : List.of("--statistics", "--num-solutions", Long.toString(solutions));
    }

    @Override
    public Answer read(SingleRun run) throws IOException {
      List<String> lines = run.out().lines().map(String::strip).toList();
      boolean none = lines.contains("=====UNSATISFIABLE=====");
      List<Grid> solutions = solutions(lines);
      Integer code = run.code();
      if (code != null && (code != 0 || lines.contains("=====ERROR====="))) {
        throw new IOException("failed, with exit code " + code);
      }
      if (code != null && solutions.isEmpty() && !none && !lines.contains("=====UNKNOWN=====")) {
        throw new IOException("printed neither a solution nor =====UNSATISFIABLE=====");
      }
      Map<String, Double> figures = new HashMap<>();
      STATISTIC
          .matcher(run.out())
          .results()
          .forEach(each -> figures.put(each.group(1), Double.valueOf(each.group(2))));
      Effort own =
          figures.containsKey("solveTime")
              ? new Effort(nanos(figures, "initTime"), nanos(figures, "solveTime"), 0)
              : null;
      boolean exhausted = none || (!solutions.isEmpty() && lines.contains("=========="));
      return new Answer(solutions, exhausted, Math.round(figures.getOrDefault("nodes", 0.0)), own);
    }

    /** A solution counts once its closing line has come, since a stopped run may end in a half. */
    private static List<Grid> solutions(List<String> lines) throws IOException {
      List<Grid> solutions = new ArrayList<>();
      String digits = null;
      for (String line : lines) {
        if (line.startsWith(MARK)) {
          digits = line.substring(MARK.length()).strip();
        } else if (line.equals("----------") && digits != null) {
          try {
            solutions.add(
                Grid.of(Arrays.stream(digits.split(" ")).mapToInt(Integer::parseInt).toArray()));
          } catch (IllegalArgumentException e) {
            throw new IOException(
                "gave a 'grid' that is not a Sudoku grid (" + e.getMessage() + ")", e);
          }
          digits = null;
        }
      }
      return solutions;
    }

    private static long nanos(Map<String, Double> figures, String name) {
      return Math.round(1e9 * figures.getOrDefault(name, 0.0));
    }
  }
}
