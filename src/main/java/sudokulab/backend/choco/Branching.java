package sudokulab.backend.choco;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.Links;
import sudokulab.grid.Puzzle;

/** Tells Choco which of its own search strategies to use. */
final class Branching {
  private static final int FAILURES_PER_RUN = 32;

  private Branching() {}

  static void configure(
      Solver solver, IntVar[] cells, Puzzle puzzle, long[] candidates, ChocoOptions options) {
    switch (options.search()) {
      case "mindom" -> solver.setSearch(Search.minDomLBSearch(byDegree(cells, puzzle, candidates)));
      case "domwdeg" -> solver.setSearch(Search.domOverWDegSearch(cells));
      case "failrate" -> solver.setSearch(Search.failureRateBasedSearch(cells));
      case "input" -> solver.setSearch(Search.inputOrderLBSearch(cells));
      default -> {
        // Left alone, Choco would also guess at helper variables, which a trace cannot show.
        if (!puzzle.rules().constraints().isEmpty()
            || (options.implied() && !puzzle.rules().cages().isEmpty())) {
          solver.setSearch(Search.intVarSearch(cells));
        }
      }
    }
    if (options.restarts()) {
      FailCounter failures = new FailCounter(solver.getModel(), FAILURES_PER_RUN);
      solver.setLubyRestart(FAILURES_PER_RUN, failures, Integer.MAX_VALUE);
      // Nogoods cover only refuted guesses, so a restart could find a solution again.
      solver.plugMonitor((IMonitorSolution) solver::clearRestarter);
      if (!options.learning()) {
        solver.setNoGoodRecordingFromRestarts();
      }
    }
  }

  /**
   * Choco breaks a tie by the order of the variables, so those with the highest degree go first:
   * the cells where a guess takes, on average, the most candidates from peers.
   */
  private static IntVar[] byDegree(IntVar[] cells, Puzzle puzzle, long[] candidates) {
    Links links = Links.of(puzzle.rules());
    double[] degrees = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int shared = 0;
      for (int peer : links.peers(cell)) {
        shared += Long.bitCount(candidates[cell] & candidates[peer]);
      }
      degrees[cell] = shared / Math.max(1.0, Long.bitCount(candidates[cell]));
    }
    return IntStream.range(0, cells.length)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -degrees[cell]))
        .map(cell -> cells[cell])
        .toArray(IntVar[]::new);
  }
}
