package sudokulab.backend.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.encoding.Formula;
import sudokulab.backend.ortools.UnsafeWarning;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Puzzle;
import sudokulab.io.Paragraph;

/**
 * The model that the {@code mip} backend solves, in the two formats that every MIP solver reads.
 * OR-Tools can write them too, but GLPK refuses its files if they have no objective or an unused
 * variable. This needs no native library.
 */
public final class ProgramText {
  private static final int TERMS_PER_LINE = 6;

  private final String about;
  private final List<String> names = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /**
   * One constraint.
   *
   * @param weights by the position of each variable
   * @param sense E, L or G for =, ≤ or ≥, as MPS writes it
   */
  private record Row(String name, Map<Integer, Long> weights, char sense, long bound) {}

  /** States a puzzle. Each given gets a variable too, so that a solution shows the whole grid. */
  public ProgramText(Puzzle puzzle) {
    UnsafeWarning.silence();
    LinearProgram program = new LinearProgram();
    BooleanModel model =
        BooleanModel.state(puzzle, BooleanModel.Strength.IMPLIED, program, TimeCheck.NONE);
    Map<Integer, String> named = new HashMap<>();
    for (int cell = 0; cell < puzzle.rules().cellCount(); cell++) {
      for (int digit = 1; digit <= puzzle.size(); digit++) {
        int variable = model.holds(cell, digit);
        if (variable == Formula.TRUE) {
          variable = program.newBoolean();
          program.exactlyOne(variable);
        }
        if (variable != Formula.FALSE) {
          named.put(variable, puzzle.givens().cellName(cell) + "d" + digit);
        }
      }
    }
    MPModelProto built = program.build();
    for (int variable = 1; variable <= built.getVariableCount(); variable++) {
      names.add(named.getOrDefault(variable, "h" + variable));
    }
    built.getConstraintList().forEach(this::add);
    about = "Sudoku, " + puzzle.rules() + ".";
  }

  /** A row of ours is an equation or has one bound. The formats allow a variable once in it. */
  private void add(MPConstraintProto row) {
    Map<Integer, Long> weights = new LinkedHashMap<>();
    for (int i = 0; i < row.getVarIndexCount(); i++) {
      weights.merge(row.getVarIndex(i), Math.round(row.getCoefficient(i)), Long::sum);
    }
    double least = row.getLowerBound();
    double most = row.getUpperBound();
    char sense = least == most ? 'E' : Double.isInfinite(least) ? 'L' : 'G';
    rows.add(
        new Row("c" + (rows.size() + 1), weights, sense, Math.round(sense == 'L' ? most : least)));
  }

  /** Writes CPLEX's LP format. */
  public void writeLp(PrintWriter out) {
    comment("\\", out);
    out.append("Minimize\n nothing: 0 ").append(names.get(0)).append("\nSubject To\n");
    for (Row row : rows) {
      out.append(" " + row.name() + ":");
      int terms = 0;
      for (Map.Entry<Integer, Long> term : row.weights().entrySet()) {
        long weight = term.getValue();
        out.append(terms > 0 && terms % TERMS_PER_LINE == 0 ? "\n   " : " ")
            .append(weight < 0 ? "- " : "+ ");
        out.append(Math.abs(weight) == 1 ? "" : Math.abs(weight) + " ")
            .append(names.get(term.getKey()));
        terms++;
      }
      out.append(
          (row.sense() == 'E' ? " = " : row.sense() == 'L' ? " <= " : " >= ") + row.bound() + "\n");
    }
    out.append("Binary\n");
    names.forEach(name -> out.append(" " + name + "\n"));
    out.append("End\n");
  }

  /** Writes free MPS. Up to 9x9 the names are short enough for it to be fixed MPS as well. */
  public void writeMps(PrintWriter out) {
    comment("*", out);
    out.append("NAME          sudoku\nROWS\n N  nothing\n");
    List<StringBuilder> columns = new ArrayList<>();
    // A variable exists only if it has an entry, so each gets one in the objective.
    names.forEach(name -> columns.add(new StringBuilder(fields("", name, "nothing", 0))));
    for (Row row : rows) {
      out.append(" " + row.sense() + "  " + row.name() + "\n");
      row.weights()
          .forEach(
              (variable, weight) ->
                  columns
                      .get(variable)
                      .append(fields("", names.get(variable), row.name(), weight)));
    }
    out.append("COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n");
    columns.forEach(out::append);
    out.append("    MARKER    'MARKER'                 'INTEND'\nRHS\n");
    rows.forEach(row -> out.append(fields("", "rhs", row.name(), row.bound())));
    out.append("BOUNDS\n");
    names.forEach(name -> out.append(fields("UP", "bound", name, 1)));
    out.append("ENDATA\n");
  }

  private static String fields(String kind, String first, String second, long value) {
    return String.format(Locale.ROOT, " %-2s %-8s  %-8s  %d\n", kind, first, second, value);
  }

  private void comment(String mark, PrintWriter out) {
    String text =
        about
            + " The variable r1c2d5 is 1 if row 1, column 2 holds a 5. Those that start with h are helpers. There is nothing to minimise.";
    // Fixed MPS allows no line of over 80 characters.
    Paragraph.wrap("  ", text, 2)
        .lines()
        .forEach(line -> out.append(mark + line.substring(1) + "\n"));
  }
}
