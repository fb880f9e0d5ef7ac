package sudokulab.backend.choco;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs Choco on the model, within the limits. */
final class ChocoBackend implements Backend {
  private final Options options;

  ChocoBackend(Options options) {
    this.options = options;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    SettingsBuilder settings = options.lean() ? SettingsBuilder.prod() : SettingsBuilder.init();
    Model model = new Model("sudoku", settings.setLCG(options.learning()).build());
    SudokuModel sudoku = new SudokuModel(model, puzzle, options);
    for (House house : puzzle.rules().houses()) {
      if (tally.outOfTime()) {
        return tally.finish(false, 0);
      }
      sudoku.allDifferent(house.cells());
    }
    puzzle.rules().cages().forEach(sudoku::cage);
    Solver solver = model.getSolver();
    IntVar[] cells = sudoku.cells();
    switch (options.search()) {
      case "domwdeg" -> solver.setSearch(Search.domOverWDegSearch(cells));
      case "mindom" -> solver.setSearch(Search.minDomLBSearch(cells));
      case "input" -> solver.setSearch(Search.inputOrderLBSearch(cells));
      default -> {}
    }
    if (options.restarts()) {
      solver.addRestarter(
          new Restarter(
              new LubyCutoff(100),
              fails -> solver.getFailCount() >= fails,
              Integer.MAX_VALUE,
              false));
      solver.setNoGoodRecordingFromRestarts();
    }
    solver.addStopCriterion(tally::outOfTime);
    tally.modelBuilt();
    while (solver.solve()) {
      if (!tally.found(() -> Grid.of(Arrays.stream(cells).mapToInt(IntVar::getValue).toArray()))) {
        return tally.finish(false, solver.getNodeCount());
      }
      solver.clearRestarter();
    }
    return tally.finish(solver.getSearchState() == SearchState.TERMINATED, solver.getNodeCount());
  }
}
