package sudokulab.backend.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Cage;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Tally;

/**
 * The {@link BooleanModel} as clauses. Every cell and digit has a variable, numbered in reading
 * order, so that another tool can read the grid from a SAT solver's answer.
 */
public final class Cnf {
  private static final int CLAUSES_PER_LOOK_AT_THE_CLOCK = 1024;

  private final Puzzle puzzle;
  private final BooleanModel model;

  /** Clauses of one literal: the givens, and the digits that a cell cannot hold. */
  private final List<Integer> units = new ArrayList<>();

  private Cnf(Puzzle puzzle, long[] candidates, BooleanModel.Strength strength) {
    this.puzzle = puzzle;
    Primitives further = Constraints.lower(puzzle.rules());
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
    model = new BooleanModel(puzzle.rules(), further, holds, strength);
  }

  /** States the rules and the givens, and nothing that is derived from them. */
  public static Cnf plain(Puzzle puzzle) {
    long[] everyDigit = new long[puzzle.rules().cellCount()];
    Arrays.fill(everyDigit, -1L >>> (Long.SIZE - puzzle.size()));
    return new Cnf(puzzle, everyDigit, BooleanModel.Strength.EXTENDED);
  }

  /** Sets false each digit that a given excludes, and leaves it out of all other clauses. */
  public static Cnf reduced(Puzzle puzzle, BooleanModel.Strength strength) {
    Cnf cnf = new Cnf(puzzle, Candidates.leftByGivens(puzzle), strength);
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
    Clauses clauses = new Clauses(gridVariables(), sink);
    units.forEach(clauses::atLeastOne);
    model.stateRules(clauses);
    return clauses.variables();
  }

  /**
   * Writes likewise, but throws {@link CancellationException} once the tally is out of time. A
   * large grid has millions of clauses, so that can happen before a search begins.
   */
  public int writeInTime(Consumer<int[]> sink, Tally tally) {
    int[] written = {0};
    return write(
        clause -> {
          if (++written[0] % CLAUSES_PER_LOOK_AT_THE_CLOCK == 0 && tally.outOfTime()) {
            throw new CancellationException();
          }
          sink.accept(clause);
        });
  }

  private static boolean has(long digits, int digit) {
    return (digits >>> (digit - 1) & 1) != 0;
  }
}
