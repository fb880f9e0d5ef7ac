package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import java.util.Arrays;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * The tuned model: a Boolean for "this cell holds this digit", and exactly-one constraints. It is
 * the exact cover that the engine would derive from {@link CpSatTextbook}, stated directly.
 */
final class BooleanModel {
  final ProtoModel model = new ProtoModel();
  private final Grid givens;
  private final long[] candidates;

  /** By cell and digit. A given is the constant true, and what a given excludes is false. */
  final int[][] holds;

  BooleanModel(Puzzle puzzle, boolean implied) {
    Rules rules = puzzle.rules();
    int size = rules.size();
    givens = puzzle.givens();
    candidates = Candidates.leftByGivens(puzzle);
    Primitives further = Constraints.lower(rules);
    Arrays.setAll(candidates, cell -> candidates[cell] & further.allowed()[cell]);
    holds = new int[rules.cellCount()][size + 1];

    for (int cell = 0; cell < holds.length; cell++) {
      Arrays.fill(holds[cell], ProtoModel.FALSE);
      for (int digit : Candidates.digits(candidates[cell])) {
        holds[cell][digit] = givens.digit(cell) == 0 ? model.newBoolean() : ProtoModel.TRUE;
      }
      model.exactlyOne(holds[cell]);
    }

    for (House house : rules.houses()) {
      differ(house.cells());
    }

    if (!rules.cages().isEmpty() || !rules.constraints().isEmpty()) {
      further.different().forEach(this::differ);
      new BooleanSums(this, rules, further.different()).add(further.sums(), implied);
      BooleanLines lines = new BooleanLines(this, size);
      further.pairs().forEach(lines::add);
      further.automata().forEach(lines::add);
    }
  }

  /**
   * A digit has at most one place in the cells, and in as many cells as a house it must have one.
   */
  void differ(int[] cells) {
    for (int digit = 1; digit <= givens.size(); digit++) {
      if (cells.length == givens.size()) {
        model.exactlyOne(places(cells, digit));
      } else {
        model.atMostOne(places(cells, digit));
      }
    }
  }

  int[] places(int[] cells, int digit) {
    int[] places = new int[cells.length];
    for (int i = 0; i < cells.length; i++) {
      places[i] = holds[cells[i]][digit];
    }
    return places;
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
