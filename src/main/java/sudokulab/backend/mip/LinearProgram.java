package sudokulab.backend.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;
import sudokulab.backend.encoding.Formula;

/**
 * A formula as a 0-1 program: each constraint is a row that bounds a weighted sum of variables. The
 * literal "not x" is 1 - x.
 */
final class LinearProgram implements Formula {
  private static final MPVariableProto BINARY =
      MPVariableProto.newBuilder().setLowerBound(0).setUpperBound(1).setIsInteger(true).build();

  private final MPModelProto.Builder program = MPModelProto.newBuilder();

  /** Variable v is column v - 1. */
  @Override
  public int newBoolean() {
    return program.addVariable(BINARY).getVariableCount();
  }

  @Override
  public void exactlyOne(int... literals) {
    count(literals, 1, 1);
  }

  @Override
  public void atMostOne(int... literals) {
    count(literals, Double.NEGATIVE_INFINITY, 1);
  }

  @Override
  public void atLeastOne(int... literals) {
    count(literals, 1, Double.POSITIVE_INFINITY);
  }

  /** A cell's digit is 1 times "it holds 1", plus 2 times "it holds 2", and so on. */
  @Override
  public void linear(List<Term> terms, int total) {
    Row row = new Row();
    for (Term term : terms) {
      for (int[] holds : term.cells()) {
        for (int digit = 1; digit < holds.length; digit++) {
          row.add(holds[digit], (double) term.weight() * digit);
        }
      }
    }
    row.within(total, total);
  }

  MPModelProto build() {
    return program.build();
  }

  private void count(int[] literals, double least, double most) {
    Row row = new Row();
    for (int literal : literals) {
      row.add(literal, 1);
    }
    row.within(least, most);
  }

  /** A weighted sum of variables, plus a constant. */
  private final class Row {
    private final MPConstraintProto.Builder row = MPConstraintProto.newBuilder();
    private double constant;

    void add(int literal, double weight) {
      if (literal == TRUE) {
        constant += weight;
      } else if (literal != FALSE) {
        constant += literal < 0 ? weight : 0;
        row.addVarIndex(Math.abs(literal) - 1).addCoefficient(literal < 0 ? -weight : weight);
      }
    }

    /** A row of constants is left out if it holds. If not, it makes the program infeasible. */
    void within(double least, double most) {
      if (row.getVarIndexCount() > 0) {
        program.addConstraint(row.setLowerBound(least - constant).setUpperBound(most - constant));
      } else if (constant < least || constant > most) {
        int variable = newBoolean();
        exactlyOne(variable);
        exactlyOne(-variable);
      }
    }
  }
}
