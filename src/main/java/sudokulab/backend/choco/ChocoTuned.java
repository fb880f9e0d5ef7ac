package sudokulab.backend.choco;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.Sum;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** The model of models/ChocoModel.java, with each step as the options change it. */
final class ChocoTuned extends ChocoPrimitives {
  /** The steps to list all tables, which bounds memory and building time on large grids. */
  private static final int MOST_STEPS = 1_000_000;

  /** A longer sum whose digits may repeat has so many rows that they cost more than they save. */
  private static final int LONGEST_TABLE = 5;

  /** With learning, Choco turns each row into clauses, so only small tables pay. */
  private static final int LONGEST_TABLE_AS_CLAUSES = 3;

  private final Puzzle puzzle;
  private final ChocoOptions options;
  private final long[] candidates;
  private final Subtotals subtotals = new Subtotals(this);

  /** By cell, those that must differ from it. Only sums need them. */
  private BitSet[] peers = {};

  ChocoTuned(
      Model model, Puzzle puzzle, long[] candidates, ChocoOptions options, Runnable timeCheck) {
    super(model, new IntVar[candidates.length], puzzle.size(), timeCheck);
    this.puzzle = puzzle;
    this.options = options;
    this.candidates = candidates;
  }

  /** States the puzzle, and returns the variables of its cells. */
  IntVar[] build(Primitives further) {
    Rules rules = puzzle.rules();
    if (options.implied() && !(rules.cages().isEmpty() && further.sums().isEmpty())) {
      peers = Stream.generate(BitSet::new).limit(cells.length).toArray(BitSet[]::new);
      rules.houses().forEach(house -> join(house.cells()));
      rules.cages().forEach(cage -> join(sumOf(cage).cells()));
      further.different().forEach(this::join);
    }
    Arrays.setAll(cells, this::variable);
    rules.houses().forEach(this::postHouse);
    rules.cages().forEach(this::postCage);
    post(further);
    if (options.implied()) {
      ImpliedSums.of(rules).forEach(sum -> postSum(sum.equation()));
    }
    return cells;
  }

  /** A lean cell starts without the digits that are given in its houses. */
  private IntVar variable(int cell) {
    if (given(cell) != 0) {
      return model.intVar(given(cell));
    }
    if (!options.lean()) {
      return model.intVar("cell", 1, size, false);
    }
    if (candidates[cell] == 0) {
      // Choco has no empty domain.
      model.falseConstraint().post();
      return model.intVar(1);
    }
    return model.intVar("cell", Candidates.digits(candidates[cell]));
  }

  /** A lean house then need only constrain its empty cells, unless its givens clash. */
  private void postHouse(House house) {
    IntVar[] empty =
        variables(Arrays.stream(house.cells()).filter(cell -> given(cell) == 0).toArray());
    long givens = 0;
    for (int cell : house.cells()) {
      givens |= given(cell) == 0 ? 0 : Candidates.only(given(cell));
    }
    if (!options.lean() || Long.bitCount(givens) + empty.length < puzzle.size()) {
      postAllDifferent(variables(house.cells()));
    } else if (empty.length > 1) {
      postAllDifferent(empty);
    }
  }

  private void postCage(Cage cage) {
    Sum sum = sumOf(cage);
    if (!postTable(sum)) {
      postAllDifferent(variables(sum.cells()));
      model.sum(variables(sum.cells()), "=", cage.sum()).post();
    }
  }

  @Override
  void postSum(Sum sum) {
    if (!options.implied()) {
      super.postSum(sum);
    } else if (sum.cells().length > LONGEST_TABLE || !postTable(sum)) {
      subtotals.post(sum, peers);
    }
  }

  @Override
  void postAllDifferent(IntVar[] variables) {
    model.allDifferent(variables, options.consistency()).post();
  }

  /** Returns false if no table is wanted. Choco's clauses for a table of one cell are faulty. */
  private boolean postTable(Sum sum) {
    int length = sum.cells().length;
    if (!options.implied()
        || length == 1
        || (options.learning() && length > LONGEST_TABLE_AS_CLAUSES)) {
      return false;
    }
    Rules rules = puzzle.rules();
    int steps = MOST_STEPS / Math.max(16, rules.cages().size() + rules.constraints().size());
    IntVar[] terms = variables(sum.cells());
    Optional<Tuples> rows = SumTable.of(sum, terms, peers, steps);
    rows.ifPresent(table -> model.table(terms, table).post());
    return rows.isPresent();
  }

  private static Sum sumOf(Cage cage) {
    int[] members = cage.cells().stream().mapToInt(Integer::intValue).toArray();
    return new Sum(members, Arrays.stream(members).map(cell -> 1).toArray(), cage.sum());
  }

  private void join(int[] group) {
    for (int cell : group) {
      Arrays.stream(group).forEach(peers[cell]::set);
    }
  }

  private int given(int cell) {
    return puzzle.givens().digit(cell);
  }
}
