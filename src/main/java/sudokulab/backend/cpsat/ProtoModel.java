package sudokulab.backend.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the message that the engine reads. OR-Tools' own {@code CpModel} does the same, but makes
 * a native object for every variable, which only a finalizer frees.
 *
 * <p>A variable is its index. As a literal, {@code ~variable} is its negation.
 */
final class ProtoModel {
  static final int TRUE = 0;
  static final int FALSE = ~TRUE;

  private static final IntegerVariableProto BOOLEAN = between(0, 1);

  private final CpModelProto.Builder model;

  ProtoModel() {
    model = CpModelProto.newBuilder().addVariables(between(1, 1));
  }

  /** Goes on from a model that has no constant {@link #TRUE}. */
  ProtoModel(CpModelProto start) {
    model = start.toBuilder();
  }

  int newBoolean() {
    return model.addVariables(BOOLEAN).getVariablesCount() - 1;
  }

  int newInteger(int least, int most) {
    return model.addVariables(between(least, most)).getVariablesCount() - 1;
  }

  void exactlyOne(int[] literals) {
    BoolArgumentProto.Builder open = withoutFalse(literals);
    if (open.getLiteralsCount() != 1 || open.getLiterals(0) != TRUE) {
      model.addConstraints(ConstraintProto.newBuilder().setExactlyOne(open));
    }
  }

  void atMostOne(int[] literals) {
    model.addConstraints(ConstraintProto.newBuilder().setAtMostOne(withoutFalse(literals)));
  }

  void atLeastOne(int[] literals) {
    if (Arrays.stream(literals).noneMatch(literal -> literal == TRUE)) {
      model.addConstraints(ConstraintProto.newBuilder().setBoolOr(withoutFalse(literals)));
    }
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
  void equalsExactlyIf(int integer, int value, int literal) {
    liesWithinIf(integer, List.of((long) value, (long) value), literal);
    liesWithinIf(
        integer, List.of(Long.MIN_VALUE, value - 1L, value + 1L, Long.MAX_VALUE), ~literal);
  }

  CpModelProto build() {
    return model.build();
  }

  /** The intervals are listed by their ends, in rising order. */
  void liesWithinIf(int integer, List<Long> intervals, int literal) {
    if (literal != FALSE) {
      LinearConstraintProto.Builder within =
          LinearConstraintProto.newBuilder().addVars(integer).addCoeffs(1).addAllDomain(intervals);
      model.addConstraints(
          ConstraintProto.newBuilder().setLinear(within).addEnforcementLiteral(literal));
    }
  }

  private static BoolArgumentProto.Builder withoutFalse(int[] literals) {
    BoolArgumentProto.Builder open = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      if (literal != FALSE) {
        open.addLiterals(literal);
      }
    }
    return open;
  }

  private static IntegerVariableProto between(int least, int most) {
    return IntegerVariableProto.newBuilder().addDomain(least).addDomain(most).build();
  }
}
