package sudokulab.backend.choco;

import java.util.concurrent.CancellationException;
import org.chocosolver.memory.EnvironmentBuilder;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Cage;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs Choco on the model, within the limits. */
final class ChocoBackend implements Traceable {
  private final Settings settings;

  ChocoBackend(Settings settings) {
    this.settings = settings;
  }

  @Override
  public boolean supports(Rules rules) {
    return true;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    Primitives further = Constraints.lower(puzzle.rules());
    if (isPlainlyImpossible(puzzle.rules(), further)) {
      tracer.contradiction(Tracer.NO_CELL);
      return tally.finish(true, 0);
    }
    long[] candidates = Candidates.leftByGivens(puzzle);
    ChocoOptions options = ChocoOptions.of(settings, puzzle, candidates, tally.limits());
    Model model = modelWithin(tally, options);
    Solver solver = model.getSolver();
    try {
      ChocoTextbook sudoku =
          options.changeTheModel()
              ? new ChocoTuned(model, puzzle, candidates, options)
              : new ChocoTextbook(model, puzzle);
      sudoku.build(further);
      Branching.configure(solver, sudoku.cells, puzzle, candidates, options);
      if (tracer != Tracer.NONE) {
        solver.plugMonitor(new TraceMonitor(solver, sudoku.cells, puzzle, tracer));
      }
      // Choco's own time limit leaves out building, and overflows when it is long.
      solver.addStopCriterion(tally::outOfTime);
      tally.modelBuilt();
      boolean exhausted = sudoku.search(tally);
      // Choco counts a node for each decision and one for each solution.
      return tally.finish(exhausted, solver.getNodeCount() - solver.getSolutionCount());
    } catch (CancellationException e) {
      tally.modelBuilt();
      return tally.finish(false, 0);
    }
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

  /** Returns an empty model that takes no more constraints once time has run out. */
  private static Model modelWithin(Tally tally, ChocoOptions options) {
    return new Model("sudoku", engineSettings(options).build()) {
      @Override
      public void post(Constraint... constraints) {
        if (tally.outOfTime()) {
          throw new CancellationException();
        }
        super.post(constraints);
      }
    };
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
