package sudokulab.backend.sat;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.Lowering.Relation;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;

/**
 * A puzzle as clauses, over one variable for each cell and digit.
 *
 * <p>The minimal encoding says that a cell holds at least one digit, and that a house holds a digit
 * at most once. The extended one adds what follows from that by counting, which clause learning is
 * bad at: a cell holds at most one digit, and a house holds a digit at least once.
 */
final class Cnf {
  private final Puzzle puzzle;
  private final Primitives primitives;
  private final long[] candidates;
  private final boolean derives;

  private Cnf(Puzzle puzzle, long[] candidates, boolean derives) {
    this.puzzle = puzzle;
    this.primitives = Constraints.lower(puzzle.rules());
    this.candidates = candidates;
    this.derives = derives;
  }

  /** States the rules and the givens, and nothing that follows from them. */
  static Cnf plain(Puzzle puzzle) {
    long[] everyDigit = new long[puzzle.rules().cellCount()];
    Arrays.fill(everyDigit, -1L >>> (Long.SIZE - puzzle.size()));
    return new Cnf(puzzle, everyDigit, false);
  }

  /** Sets false each digit that a given excludes, and leaves it out of all other clauses. */
  static Cnf reduced(Puzzle puzzle) {
    return new Cnf(puzzle, Candidates.leftByGivens(puzzle), true);
  }

  /** Returns the variable for "this cell holds this digit". They are numbered from 1. */
  int holds(int cell, int digit) {
    return cell * puzzle.size() + digit;
  }

  /** Returns the number of those variables. Any helper variables come after them. */
  int gridVariables() {
    return puzzle.rules().cellCount() * puzzle.size();
  }

  /** Passes on each clause, and returns the number of variables. */
  int write(boolean extended, Consumer<int[]> sink) {
    Clauses clauses = new Clauses(gridVariables(), sink);
    writeSettled(clauses);
    for (int cell = 0; cell < candidates.length; cell++) {
      clauses.atLeastOne(digitsOf(cell));
      if (extended) {
        clauses.atMostOne(digitsOf(cell));
      }
    }
    for (House house : puzzle.rules().houses()) {
      writeDifferent(house.cells(), extended, clauses);
    }
    StateClauses states = new StateClauses(this, clauses);
    for (Cage cage : puzzle.rules().cages()) {
      int[] cells = cage.cells().stream().mapToInt(Integer::intValue).toArray();
      if (derives
          && !CageSums.withinReach(Candidates.all(puzzle.size()), cells.length, cage.sum())) {
        // Clause learning would take exponentially long to find this out.
        clauses.atLeastOne(Clauses.FALSE);
      }
      writeDifferent(cells, extended, clauses);
      int[] ones = Arrays.stream(cells).map(cell -> 1).toArray();
      states.write(new Sum(cells, ones, cage.sum()), puzzle.size());
    }
    primitives.different().forEach(cells -> writeDifferent(cells, extended, clauses));
    for (Pair pair : primitives.pairs()) {
      writeSupports(pair.first(), pair.second(), pair::allows, clauses);
      writeSupports(pair.second(), pair.first(), (b, a) -> pair.allows(a, b), clauses);
    }
    primitives.sums().forEach(sum -> states.write(sum, puzzle.size()));
    primitives.automata().forEach(states::write);
    return clauses.variables();
  }

  /** Returns the clause that says "not this grid". */
  int[] excluding(Grid grid) {
    return IntStream.range(0, grid.cellCount()).map(at -> -holds(at, grid.digit(at))).toArray();
  }

  private void writeSettled(Clauses clauses) {
    for (int cell = 0; cell < candidates.length; cell++) {
      for (int digit = 1; digit <= puzzle.size(); digit++) {
        if (digit == puzzle.givens().digit(cell)) {
          clauses.atLeastOne(holds(cell, digit));
        }
        if (!has(candidates[cell] & primitives.allowed()[cell], digit)) {
          clauses.atLeastOne(-holds(cell, digit));
        }
      }
    }
  }

  private void writeDifferent(int[] cells, boolean extended, Clauses clauses) {
    for (int digit = 1; digit <= puzzle.size(); digit++) {
      int[] places = placesOf(digit, cells);
      clauses.atMostOne(places);
      if (extended && cells.length == puzzle.size()) {
        clauses.atLeastOne(places);
      }
    }
  }

  /** Each digit of one cell implies that the other holds a digit which goes with it. */
  private void writeSupports(int cell, int other, Relation allowed, Clauses clauses) {
    for (int digit : candidates(cell)) {
      IntStream partners =
          Arrays.stream(candidates(other))
              .filter(partner -> allowed.holds(digit, partner))
              .map(partner -> holds(other, partner));
      clauses.atLeastOne(IntStream.concat(IntStream.of(-holds(cell, digit)), partners).toArray());
    }
  }

  /** Returns the digits that a cell has variables for in the clauses. */
  int[] candidates(int cell) {
    return IntStream.rangeClosed(1, puzzle.size()).filter(d -> has(candidates[cell], d)).toArray();
  }

  private int[] digitsOf(int cell) {
    return Arrays.stream(candidates(cell)).map(digit -> holds(cell, digit)).toArray();
  }

  private int[] placesOf(int digit, int[] cells) {
    return Arrays.stream(cells)
        .filter(cell -> has(candidates[cell], digit))
        .map(cell -> holds(cell, digit))
        .toArray();
  }

  private static boolean has(long digits, int digit) {
    return (digits >>> (digit - 1) & 1) != 0;
  }
}
