package sudokulab.backend.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** The model of the tutorials: an integer per cell, and AllDifferent on each house. */
final class CpSatTextbook implements Encoding {
  private final CpModel model = new CpModel();
  private final IntVar[] cells;

  CpSatTextbook(Puzzle puzzle, boolean implied) {
    Rules rules = puzzle.rules();
    cells = new IntVar[rules.cellCount()];
    for (int cell = 0; cell < cells.length; cell++) {
      int given = puzzle.givens().digit(cell);
      cells[cell] =
          given == 0 ? model.newIntVar(1, rules.size(), "") : model.newIntVar(given, given, "");
    }
    for (House house : rules.houses()) {
      model.addAllDifferent(Arrays.stream(house.cells()).mapToObj(cell -> cells[cell]).toList());
    }
    for (Cage cage : rules.cages()) {
      model.addAllDifferent(variables(cage.cells()));
      model.addEquality(LinearExpr.sum(variables(cage.cells())), cage.sum());
    }
    if (implied) {
      ImpliedSums.of(rules).forEach(this::addSum);
      for (Cage cage : rules.cages()) {
        CageDigitSets.of(cage, rules).ifPresent(sets -> chooseOneSet(cage, sets));
      }
    }
  }

  private void addSum(ImpliedSums.Sum sum) {
    model.addEquality(
        LinearExpr.sum(variables(sum.plus())),
        LinearExpr.newBuilder().addSum(variables(sum.minus())).add(sum.total()));
  }

  /** The cage's digits all differ and all lie in the chosen set, so just one set can be chosen. */
  private void chooseOneSet(Cage cage, long[] sets) {
    List<Literal> choices = new ArrayList<>();
    for (long set : sets) {
      BoolVar chosen = model.newBoolVar("");
      Domain digits =
          Domain.fromValues(Arrays.stream(Candidates.digits(set)).asLongStream().toArray());
      for (int cell : cage.cells()) {
        model.addLinearExpressionInDomain(cells[cell], digits).onlyEnforceIf(chosen);
      }
      choices.add(chosen);
    }
    model.addExactlyOne(choices);
  }

  private IntVar[] variables(List<Integer> some) {
    return some.stream().map(cell -> cells[cell]).toArray(IntVar[]::new);
  }

  @Override
  public CpModelProto proto() {
    return model.model();
  }

  @Override
  public Grid decode(CpSolverSolutionCallback assignment) {
    return Grid.of(Arrays.stream(cells).mapToInt(cell -> (int) assignment.value(cell)).toArray());
  }
}
