package sudokulab.backend.choco;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.Tracer;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Tally;

/** One Choco model, built and searched within the limits. */
final class ChocoRun {
  private final Tally tally;
  private final Model model;

  /** Null if there is nothing to search: either time ran out, or there is plainly no solution. */
  private IntVar @Nullable [] cells;

  private boolean impossible;

  /**
   * Builds the model.
   *
   * @param lowering returns the primitives that the builder will post
   * @param builder fills an empty model, and returns the variables of the cells
   */
  ChocoRun(
      Puzzle puzzle,
      Tally tally,
      Tracer tracer,
      SettingsBuilder settings,
      Supplier<Primitives> lowering,
      BiFunction<Model, Primitives, IntVar[]> builder) {
    this.tally = tally;
    model = emptyModel(settings);
    try {
      Primitives further = lowering.get();
      impossible = isPlainlyImpossible(puzzle.rules(), further);
      if (impossible) {
        tracer.contradiction(Tracer.NO_CELL);
        return;
      }
      cells = builder.apply(model, further);
    } catch (CancellationException e) {
      return;
    }
    if (tracer != Tracer.NONE) {
      model.getSolver().plugMonitor(new TraceMonitor(model.getSolver(), cells, puzzle, tracer));
    }
    // Choco's own time limit leaves out building, and overflows when it is long.
    model.getSolver().addStopCriterion(tally::outOfTime);
  }

  /** Hands over solutions while {@code onSolution} returns true. */
  Enumerator.Outcome search(Predicate<Supplier<Grid>> onSolution) {
    IntVar[] grid = cells;
    if (grid == null) {
      return new Enumerator.Outcome(impossible, 0);
    }
    Solver solver = model.getSolver();
    boolean wantsMore = true;
    while (wantsMore && solver.solve()) {
      wantsMore =
          onSolution.test(() -> Grid.of(Arrays.stream(grid).mapToInt(IntVar::getValue).toArray()));
    }
    // solve() is false also when the search was stopped, which proves nothing.
    boolean exhausted = wantsMore && solver.getSearchState() == SearchState.TERMINATED;
    // Choco counts a node for each decision and one for each solution.
    return new Enumerator.Outcome(exhausted, solver.getNodeCount() - solver.getSolutionCount());
  }

  /** Returns a model that takes no more constraints once time has run out. */
  private Model emptyModel(SettingsBuilder settings) {
    return new Model("sudoku", settings.build()) {
      @Override
      public void post(Constraint... constraints) {
        if (tally.outOfTime()) {
          throw new CancellationException();
        }
        super.post(constraints);
      }
    };
  }

  /**
   * Choco has no empty domain, and a cage's sum near the limit of an int would overflow inside it.
   */
  private static boolean isPlainlyImpossible(Rules rules, Primitives further) {
    for (Cage cage : rules.cages()) {
      int count = cage.cells().size();
      int least = count * (count + 1) / 2;
      if (count > rules.size()
          || cage.sum() < least
          || cage.sum() > count * (rules.size() + 1) - least) {
        return true;
      }
    }
    return further.isImpossible();
  }
}
