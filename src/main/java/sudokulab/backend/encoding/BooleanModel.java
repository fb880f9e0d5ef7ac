package sudokulab.backend.encoding;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * A puzzle with a Boolean for "this cell holds this digit". CP-SAT, the SAT solvers and the MIP
 * solvers all get this one model, each through its own {@link Formula}.
 *
 * <p>The grid fixes every helper variable, so the formula has as many solutions as the puzzle.
 */
public final class BooleanModel {
  /** What the backends that use this model share, as reports name it. */
  public static final String NAME = "Boolean encoding";

  /** How much the model says. All three have the same solutions. */
  public enum Strength {
    /** A cell holds at least one digit, and a house holds a digit at most once. */
    MINIMAL,
    /** Adds what follows by counting: "at least" and "at most" become "exactly". */
    EXTENDED,
    /** Also adds the digit sets of cages, and the sums that cages and houses imply. */
    IMPLIED
  }

  final Rules rules;

  /** By cell and digit, a literal. There is no digit 0, so index 0 is false. */
  final int[][] holds;

  final Runnable timeCheck;

  private final Primitives further;
  private final Strength strength;

  /** Takes literals that the caller has made, and that the caller ties to the givens. */
  BooleanModel(
      Rules rules, Primitives further, int[][] holds, Strength strength, Runnable timeCheck) {
    this.timeCheck = timeCheck;
    this.rules = rules;
    this.further = further;
    this.holds = holds;
    this.strength = strength;
  }

  /** States a puzzle. A given is the constant true, and a digit that it excludes is false. */
  public static BooleanModel state(
      Puzzle puzzle, Strength strength, Formula formula, Runnable timeCheck) {
    Primitives further = Constraints.lower(puzzle.rules(), timeCheck);
    long[] candidates = Candidates.leftByGivens(puzzle);
    int[][] holds = new int[candidates.length][puzzle.size() + 1];
    for (int cell = 0; cell < holds.length; cell++) {
      Arrays.fill(holds[cell], Formula.FALSE);
      for (int digit : Candidates.digits(candidates[cell] & further.allowed()[cell])) {
        holds[cell][digit] = puzzle.givens().digit(cell) == 0 ? formula.newBoolean() : Formula.TRUE;
      }
    }
    BooleanModel model = new BooleanModel(puzzle.rules(), further, holds, strength, timeCheck);
    model.stateRules(formula);
    return model;
  }

  void stateRules(Formula formula) {
    for (int[] digits : holds) {
      if (strength == Strength.MINIMAL) {
        formula.atLeastOne(digits);
      } else {
        formula.exactlyOne(digits);
      }
    }
    for (House house : rules.houses()) {
      differ(house.cells(), formula);
    }
    if (!rules.cages().isEmpty() || !rules.constraints().isEmpty()) {
      further.different().forEach(cells -> differ(cells, formula));
      new BooleanSums(this, formula, further.different())
          .add(further.sums(), strength == Strength.IMPLIED);
      BooleanLines lines = new BooleanLines(this, formula);
      further.pairs().forEach(lines::add);
      further.automata().forEach(lines::add);
    }
  }

  /** Returns the literal for "this cell holds this digit". */
  public int holds(int cell, int digit) {
    return holds[cell][digit];
  }

  /** Reads the grid from an engine's values. A cell with no true literal stays empty. */
  public Grid decode(IntPredicate isTrue) {
    int[] digits = new int[holds.length];
    for (int cell = 0; cell < digits.length; cell++) {
      for (int digit = 1; digit <= rules.size() && digits[cell] == 0; digit++) {
        int literal = holds[cell][digit];
        if (literal == Formula.TRUE || (literal != Formula.FALSE && isTrue.test(literal))) {
          digits[cell] = digit;
        }
      }
    }
    return Grid.of(digits);
  }

  /** Returns literals of which at least one is true in every grid but this one. */
  public int[] excluding(Grid grid) {
    return IntStream.range(0, holds.length).map(cell -> -holds[cell][grid.digit(cell)]).toArray();
  }

  /** A digit has at most one place in the cells. In as many cells as a house, it must have one. */
  void differ(int[] cells, Formula formula) {
    timeCheck.run();
    for (int digit = 1; digit <= rules.size(); digit++) {
      if (cells.length == rules.size() && strength != Strength.MINIMAL) {
        formula.exactlyOne(places(cells, digit));
      } else {
        formula.atMostOne(places(cells, digit));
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
}
