package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import java.util.Arrays;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * The tuned model: a Boolean for "this cell holds this digit", and exactly-one constraints. It is
 * the exact cover that the engine would derive from {@link CpSatTextbook}, stated directly.
 */
final class BooleanModel {
  private final ProtoModel model = new ProtoModel();
  private final Grid givens;
  private final long[] candidates;

  /** By cell and digit. A given is the constant true, and what a given excludes is false. */
  private final int[][] holds;

  BooleanModel(Puzzle puzzle, boolean implied) {
    Rules rules = puzzle.rules();
    int size = rules.size();
    givens = puzzle.givens();
    candidates = Candidates.leftByGivens(puzzle);
    holds = new int[rules.cellCount()][size + 1];

    for (int cell = 0; cell < holds.length; cell++) {
      Arrays.fill(holds[cell], ProtoModel.FALSE);
      for (int digit : Candidates.digits(candidates[cell])) {
        holds[cell][digit] = givens.digit(cell) == 0 ? model.newBoolean() : ProtoModel.TRUE;
      }
      model.exactlyOne(holds[cell]);
    }

    int[] places = new int[size];
    for (House house : rules.houses()) {
      for (int digit = 1; digit <= size; digit++) {
        for (int i = 0; i < size; i++) {
          places[i] = holds[house.cell(i)][digit];
        }
        model.exactlyOne(places);
      }
    }

    new Cages(model, rules, holds).add(implied);
  }

  Encoding encoding() {
    return new Encoding(model.build(), this::decode);
  }

  /** Returns the model with names such as r1c2=5, from which another tool can read the grid. */
  CpModelProto protoWithNames() {
    CpModelProto.Builder named = model.build().toBuilder();
    for (int cell = 0; cell < holds.length; cell++) {
      for (int digit : Candidates.digits(candidates[cell])) {
        String name = givens.cellName(cell) + "=" + digit;
        if (holds[cell][digit] == ProtoModel.TRUE) {
          named.addVariablesBuilder().setName(name).addDomain(1).addDomain(1);
        } else {
          named.getVariablesBuilder(holds[cell][digit]).setName(name);
        }
      }
    }
    return named.build();
  }

  private Grid decode(CpSolverSolutionCallback assignment) {
    int[] digits = new int[holds.length];
    for (int cell = 0; cell < digits.length; cell++) {
      // Each question is a native call, and the last candidate needs none.
      long rest = candidates[cell];
      while (Long.bitCount(rest) > 1
          && !assignment.solutionBooleanValue(holds[cell][Candidates.lowest(rest)])) {
        rest &= rest - 1;
      }
      digits[cell] = Candidates.lowest(rest);
    }
    return Grid.of(digits);
  }
}
