package sudokulab.backend.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sudokulab.backend.encoding.Formula;

/**
 * Writes the message that the engine reads. OR-Tools' own {@code CpModel} does the same, but makes
 * a native object for every variable, which only a finalizer frees.
 *
 * <p>A variable is its index in the message.
 */
final class ProtoModel implements Formula {
  private static final IntegerVariableProto BOOLEAN = between(0, 1);

  private final CpModelProto.Builder model;

  /** The integer for the digits of one cell, or of some that differ, added up. */
  private final Map<List<int[]>, Integer> totals = new HashMap<>();

  /** Starts with variable 0, which stands for {@link #TRUE}. */
  ProtoModel() {
    model = CpModelProto.newBuilder().addVariables(between(1, 1));
  }

  /** Goes on from another model, which cannot take {@link #TRUE} or {@link #FALSE}. */
  ProtoModel(CpModelProto start) {
    model = start.toBuilder();
  }

  @Override
  public int newBoolean() {
    return model.addVariables(BOOLEAN).getVariablesCount() - 1;
  }

  @Override
  public void exactlyOne(int... literals) {
    BoolArgumentProto.Builder open = withoutFalse(literals);
    if (open.getLiteralsCount() != 1 || open.getLiterals(0) != reference(TRUE)) {
      model.addConstraints(ConstraintProto.newBuilder().setExactlyOne(open));
    }
  }

  @Override
  public void atMostOne(int... literals) {
    model.addConstraints(ConstraintProto.newBuilder().setAtMostOne(withoutFalse(literals)));
  }

  @Override
  public void atLeastOne(int... literals) {
    if (Arrays.stream(literals).noneMatch(literal -> literal == TRUE)) {
      model.addConstraints(ConstraintProto.newBuilder().setBoolOr(withoutFalse(literals)));
    }
  }

  /** A sum straight over the Booleans would not even know that a cell holds just one digit. */
  @Override
  public void linear(List<Term> terms, int total) {
    int[] integers = terms.stream().mapToInt(term -> totalOf(term.cells())).toArray();
    sum(integers, terms.stream().mapToInt(Term::weight).toArray(), total);
  }

  /** Returns the integer for some cells that differ: three of them make 6 to 24, not 3 to 27. */
  private int totalOf(List<int[]> cells) {
    Integer known = totals.get(cells);
    if (known != null) {
      return known;
    }
    int size = cells.get(0).length - 1;
    int count = cells.size();
    int least = count * (count + 1) / 2;
    int total =
        model.addVariables(between(least, count * (size + 1) - least)).getVariablesCount() - 1;
    totals.put(cells, total);
    if (count == 1) {
      for (int digit = 1; digit <= size; digit++) {
        equalsExactlyIf(total, digit, cells.get(0)[digit]);
      }
    } else {
      IntStream parts = cells.stream().mapToInt(cell -> totalOf(List.of(cell)));
      int[] weights = IntStream.rangeClosed(0, count).map(i -> i < count ? 1 : -1).toArray();
      sum(IntStream.concat(parts, IntStream.of(total)).toArray(), weights, 0);
    }
    return total;
  }

  /** The integers, each times its weight, add up to the total. */
  void sum(int[] integers, int[] weights, long total) {
    LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
    for (int i = 0; i < integers.length; i++) {
      sum.addVars(integers[i]).addCoeffs(weights[i]);
    }
    model.addConstraints(
        ConstraintProto.newBuilder().setLinear(sum.addDomain(total).addDomain(total)));
  }

  /** The integer has the value if, and only if, the literal is true. */
  private void equalsExactlyIf(int integer, int value, int literal) {
    liesWithinIf(integer, List.of((long) value, (long) value), literal);
    liesWithinIf(
        integer, List.of(Long.MIN_VALUE, value - 1L, value + 1L, Long.MAX_VALUE), -literal);
  }

  /** The intervals are listed by their ends, in rising order. */
  void liesWithinIf(int integer, List<Long> intervals, int literal) {
    if (literal != FALSE) {
      LinearConstraintProto.Builder within =
          LinearConstraintProto.newBuilder().addVars(integer).addCoeffs(1).addAllDomain(intervals);
      model.addConstraints(
          ConstraintProto.newBuilder().setLinear(within).addEnforcementLiteral(reference(literal)));
    }
  }

  CpModelProto build() {
    return model.build();
  }

  private static BoolArgumentProto.Builder withoutFalse(int[] literals) {
    BoolArgumentProto.Builder open = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      if (literal != FALSE) {
        open.addLiterals(reference(literal));
      }
    }
    return open;
  }

  /** The engine writes "not v" as {@code ~v}. */
  private static int reference(int literal) {
    int variable = Math.abs(literal) == TRUE ? 0 : Math.abs(literal);
    return literal > 0 ? variable : ~variable;
  }

  private static IntegerVariableProto between(int least, int most) {
    return IntegerVariableProto.newBuilder().addDomain(least).addDomain(most).build();
  }
}
