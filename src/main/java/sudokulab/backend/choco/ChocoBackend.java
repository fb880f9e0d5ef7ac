package sudokulab.backend.choco;

import org.chocosolver.memory.EnvironmentBuilder;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.textbook.ChocoModel;

/** Joins the options to a model, a search and the engine's settings. */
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
    Runnable timeCheck = new TimeCheck(tally);
    long[] candidates = Candidates.leftByGivens(puzzle);
    ChocoOptions options = ChocoOptions.of(settings, puzzle, candidates, tally.limits());
    ChocoRun run =
        new ChocoRun(
            puzzle,
            tally,
            tracer,
            engineSettings(options),
            () -> Constraints.lower(puzzle.rules(), timeCheck),
            (model, further) -> {
              IntVar[] cells =
                  options.changeTheModel()
                      ? new ChocoTuned(model, puzzle, candidates, options, timeCheck).build(further)
                      : textbook(model, puzzle, further, timeCheck);
              Branching.configure(model.getSolver(), cells, puzzle, candidates, options);
              return cells;
            });
    tally.modelBuilt();
    Enumerator.Outcome outcome = run.search(tally::found);
    return tally.finish(outcome.exhausted(), outcome.nodes());
  }

  private static IntVar[] textbook(
      Model model, Puzzle puzzle, Primitives further, Runnable timeCheck) {
    IntVar[] cells = new ChocoModel().build(model, puzzle);
    new ChocoPrimitives(model, cells, puzzle.size(), timeCheck).post(further);
    return cells;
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
