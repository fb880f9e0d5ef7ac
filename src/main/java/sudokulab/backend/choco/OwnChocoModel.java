package sudokulab.backend.choco;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.backend.spi.BuiltModel;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.StatedRules;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.model.ChocoSudoku;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs a user's Choco model as the built-in ones are run. */
public final class OwnChocoModel implements Traceable {
  private final Supplier<ChocoSudoku> models;
  private final StatedRules stated;

  /** Takes a way to make a new model for each puzzle. */
  public OwnChocoModel(Supplier<ChocoSudoku> models) {
    this.models = models;
    ChocoSudoku sample = models.get();
    stated = new StatedRules(sample.rules(), sample.addOtherRules());
  }

  @Override
  public boolean supports(Rules rules) {
    return stated.cover(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
    // A trace shows one search, so it leaves out any run after the first.
    Iterator<Tracer> tracers = Stream.iterate(tracer, first -> Tracer.NONE).iterator();
    return Enumerator.search(
        puzzle,
        tally,
        part ->
            Enumerator.withoutRepeats(
                excluded -> {
                  ChocoRun run = build(part, excluded, tally, tracers.next());
                  return onSolution -> run.search(grid -> onSolution.test(grid.get()));
                }));
  }

  private ChocoRun build(Puzzle puzzle, Set<Grid> excluded, Tally tally, Tracer tracer) {
    ChocoSudoku own = models.get();
    Runnable timeCheck = new TimeCheck(tally);
    return new ChocoRun(
        puzzle,
        tally,
        tracer,
        own.settings(),
        () -> stated.lowerOthers(puzzle.rules(), timeCheck),
        (model, further) -> {
          IntVar[] cells = own.build(model, puzzle);
          BuiltModel.check(puzzle, cells, model.getObjective() != null);
          new ChocoPrimitives(model, cells, puzzle.size(), timeCheck).post(further);
          excluded.forEach(grid -> exclude(grid, model, cells));
          Solver solver = model.getSolver();
          if (solver.getSearch() != null) {
            // A strategy on only some variables would stop before the others have values.
            solver.setSearch(
                solver.getSearch(), Search.inputOrderLBSearch(model.retrieveIntVars(true)));
          } else if (!puzzle.rules().constraints().isEmpty()) {
            // Left alone, Choco would guess at the helper variables of the primitives first.
            solver.setSearch(
                Search.intVarSearch(cells), Search.inputOrderLBSearch(model.retrieveIntVars(true)));
          }
          return cells;
        });
  }

  private static void exclude(Grid grid, Model model, IntVar[] cells) {
    BoolVar[] differs = new BoolVar[cells.length];
    Arrays.setAll(differs, cell -> model.isNeq(cells[cell], grid.digit(cell)));
    model.sum(differs, ">=", 1).post();
  }
}
