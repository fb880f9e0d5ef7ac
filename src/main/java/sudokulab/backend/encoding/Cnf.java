package sudokulab.backend.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Cage;
import sudokulab.grid.Puzzle;

/**
 * The {@link BooleanModel} as clauses. Every cell and digit has a variable, numbered in reading
 * order, so that another tool can read the grid from a SAT solver's answer.
 */
public final class Cnf {
  private final Puzzle puzzle;
  private final BooleanModel model;

  /** Clauses of one literal: the givens, and the digits that a cell cannot hold. */
  private final List<Integer> units = new ArrayList<>();

  private Cnf(
      Puzzle puzzle, long[] candidates, BooleanModel.Strength strength, Runnable timeCheck) {
    this.puzzle = puzzle;
    Primitives further = Constraints.lower(puzzle.rules(), timeCheck);
    int[][] holds = new int[candidates.length][puzzle.size() + 1];
    for (int cell = 0; cell < candidates.length; cell++) {
      holds[cell][0] = Formula.FALSE;
      for (int digit = 1; digit <= puzzle.size(); digit++) {
        int variable = cell * puzzle.size() + digit;
        holds[cell][digit] = has(candidates[cell], digit) ? variable : Formula.FALSE;
        if (digit == puzzle.givens().digit(cell)) {
          units.add(variable);
        }
        if (!has(candidates[cell] & further.allowed()[cell], digit)) {
          units.add(-variable);
        }
      }
    }
    model = new BooleanModel(puzzle.rules(), further, holds, strength, timeCheck);
  }

  /** States the rules and the givens, and nothing that is derived from them. */
  public static Cnf plain(Puzzle puzzle, Runnable timeCheck) {
    long[] everyDigit = new long[puzzle.rules().cellCount()];
    Arrays.fill(everyDigit, -1L >>> (Long.SIZE - puzzle.size()));
    return new Cnf(puzzle, everyDigit, BooleanModel.Strength.EXTENDED, timeCheck);
  }

  /** Sets false each digit that a given excludes, and leaves it out of all other clauses. */
  public static Cnf reduced(Puzzle puzzle, BooleanModel.Strength strength, Runnable timeCheck) {
    Cnf cnf = new Cnf(puzzle, Candidates.leftByGivens(puzzle), strength, timeCheck);
    for (Cage cage : puzzle.rules().cages()) {
      if (!CageSums.withinReach(Candidates.all(puzzle.size()), cage.cells().size(), cage.sum())) {
        // Clause learning would take exponentially long to find this out.
        cnf.units.add(Formula.FALSE);
      }
    }
    return cnf;
  }

  /** Returns the model, which reads a grid from a solver's values. */
  public BooleanModel model() {
    return model;
  }

  /** Returns the number of variables for cells and digits. Any helper variables come after them. */
  public int gridVariables() {
    return puzzle.rules().cellCount() * puzzle.size();
  }

  /** Passes on each clause, and returns the number of variables. */
  public int write(Consumer<int[]> sink) {
    Clauses clauses = new Clauses(gridVariables(), sink.andThen(clause -> model.timeCheck.run()));
    units.forEach(clauses::atLeastOne);
    model.stateRules(clauses);
    return clauses.variables();
  }

  private static boolean has(long digits, int digit) {
    return (digits >>> (digit - 1) & 1) != 0;
  }
}
