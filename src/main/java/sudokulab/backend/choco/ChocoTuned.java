package sudokulab.backend.choco;

import java.util.Arrays;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.CageSums;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.ImpliedSums;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;

/** The steps of the textbook model that an option changes. */
final class ChocoTuned extends ChocoTextbook {
  /** The rows of all tables together, which bounds memory and building time on large grids. */
  private static final int MOST_ROWS = 400_000;

  private final ChocoOptions options;
  private final long[] candidates;

  ChocoTuned(Model model, Puzzle puzzle, ChocoOptions options) {
    super(model, puzzle);
    this.options = options;
    candidates = Candidates.leftByGivens(puzzle);
  }

  @Override
  void build() {
    super.build();
    if (options.implied()) {
      ImpliedSums.of(puzzle.rules()).forEach(sum -> new ChocoPrimitives(this).post(sum.equation()));
    }
  }

  /** A lean cell starts without the digits that are given in its houses. */
  @Override
  IntVar variable(int cell) {
    if (!options.lean() || given(cell) != 0) {
      return super.variable(cell);
    }
    if (candidates[cell] == 0) {
      // Choco has no empty domain.
      model.falseConstraint().post();
      return model.intVar(1);
    }
    return model.intVar("cell", Candidates.digits(candidates[cell]));
  }

  /** A lean house then need only constrain its empty cells, unless its givens clash. */
  @Override
  void postHouse(House house) {
    IntVar[] empty =
        variables(Arrays.stream(house.cells()).filter(cell -> given(cell) == 0).boxed().toList());
    long givens = 0;
    for (int cell : house.cells()) {
      givens |= given(cell) == 0 ? 0 : Candidates.only(given(cell));
    }
    if (!options.lean() || Long.bitCount(givens) + empty.length < puzzle.size()) {
      super.postHouse(house);
    } else if (empty.length > 1) {
      postAllDifferent(empty);
    }
  }

  /**
   * An AllDifferent and a sum prune little, because neither knows of the other: two cells that make
   * 10 keep their 5s. A table of the cage's fillings knows both.
   */
  @Override
  void postCage(Cage cage) {
    Optional<long[]> sets = options.implied() ? digitSets(cage) : Optional.empty();
    if (sets.isEmpty()) {
      super.postCage(cage);
      return;
    }
    Tuples rows = new Tuples(true);
    Arrays.stream(sets.get()).forEach(set -> addOrders(set, new int[cage.cells().size()], 0, rows));
    model.table(variables(cage.cells()), rows).post();
  }

  @Override
  void postAllDifferent(IntVar[] variables) {
    model.allDifferent(variables, options.consistency()).post();
  }

  /** Returns the sets that make the sum, or nothing if a table would be pointless or too large. */
  private Optional<long[]> digitSets(Cage cage) {
    int count = cage.cells().size();
    int mostSets = MOST_ROWS / Math.max(puzzle.rules().cages().size(), 16);
    for (int factor = 2; factor <= count; factor++) {
      mostSets /= factor;
    }
    return count == 1 || mostSets == 0
        ? Optional.empty()
        : CageSums.sets(Candidates.all(puzzle.size()), count, cage.sum(), mostSets);
  }

  private static void addOrders(long digits, int[] row, int filled, Tuples rows) {
    if (digits == 0) {
      rows.add(row.clone());
    }
    for (int digit : Candidates.digits(digits)) {
      row[filled] = digit;
      addOrders(digits ^ Candidates.only(digit), row, filled + 1, rows);
    }
  }

  private int given(int cell) {
    return puzzle.givens().digit(cell);
  }
}
