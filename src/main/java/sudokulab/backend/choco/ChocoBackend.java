package sudokulab.backend.choco;

import java.util.concurrent.CancellationException;
import org.chocosolver.memory.EnvironmentBuilder;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs Choco on the model, within the limits. */
final class ChocoBackend implements Traceable {
  private final Settings settings;

  ChocoBackend(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    ChocoOptions options = ChocoOptions.of(settings, puzzle, tally.limits());
    Model model = new Model("sudoku", engineSettings(options).build());
    Solver solver = model.getSolver();
    try {
      ChocoTextbook sudoku = new ChocoTextbook(model, puzzle, options, () -> checkTime(tally));
      Branching.configure(solver, sudoku.cells(), puzzle, options);
      if (tracer != Tracer.NONE) {
        new TraceMonitor(solver, sudoku.cells(), puzzle, tracer).attach();
      }
      // Choco's own time limit leaves out building, and overflows when it is long.
      solver.addStopCriterion(tally::outOfTime);
      tally.modelBuilt();
      return tally.finish(enumerate(solver, sudoku, tally), decisions(solver));
    } catch (CancellationException e) {
      tally.modelBuilt();
      return tally.finish(false, 0);
    }
  }

  /** Returns whether the search was exhausted. */
  private static boolean enumerate(Solver solver, ChocoTextbook sudoku, Tally tally) {
    while (solver.solve()) {
      if (!tally.found(sudoku::solution)) {
        return false;
      }
      // Nogoods cover only refuted guesses, so a restart could find this solution again.
      solver.clearRestarter();
    }
    // solve() is false also when stopped, and isStopCriterionMet() would read the clock anew.
    return solver.getSearchState() == SearchState.TERMINATED;
  }

  /** Choco counts a node for each decision and one for each solution. */
  private static long decisions(Solver solver) {
    return solver.getNodeCount() - solver.getSolutionCount();
  }

  private static void checkTime(Tally tally) {
    if (tally.outOfTime()) {
      throw new CancellationException();
    }
  }

  private static SettingsBuilder engineSettings(ChocoOptions options) {
    if (!options.lean()) {
      return SettingsBuilder.init().setLCG(options.learning());
    }
    return SettingsBuilder.prod()
        .setLCG(options.learning())
        .setCheckDeclaredViews(false)
        .setCheckDeclaredMonitors(false)
        .setSwapOnPassivate(false)
        // The trail grows on demand, and clearing one of the default size doubles building time.
        .setEnvironmentSupplier(
            () ->
                new EnvironmentBuilder().fromFlat().setWorldSize(1000).setWorldNumber(64).build());
  }
}
