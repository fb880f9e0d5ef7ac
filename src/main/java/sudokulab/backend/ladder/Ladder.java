package sudokulab.backend.ladder;

import java.util.List;
import java.util.function.BiFunction;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;

/** The catalogue entries of the ladder. */
public final class Ladder {
  private Ladder() {}

  /** Returns the backends, from the plainest up. */
  public static List<Provider> providers() {
    return List.of(
        new Entry("brute", "Fill every cell, then test. Feasible only on tiny puzzles."),
        new Entry("naive", "Backtrack row by row, scanning the peers."),
        new Entry("bitmask", "The same tree as naive, with constant-time checks."),
        new Entry("mrv:textbook", "Fewest candidates first, failing on a cell with none."),
        new Entry("ac3", "Maintain arc consistency on the binary not-equals constraints."),
        new Entry(
            "singles",
            "Naked and hidden singles to a fixed point.",
            List.of(Setting.flag("lcv", "Try the least constraining digit first.", false))));
  }

  /** Every run lists the entries, so they hold no lambdas: linking those would slow start-up. */
  private record Entry(String name, String summary, List<Setting> settings) implements Provider {
    Entry(String name, String summary) {
      this(name, summary, List.of());
    }

    @Override
    public Backend create(Settings options) {
      BiFunction<Puzzle, Tracer, Search> search =
          switch (name) {
            case "brute" -> Brute::new;
            case "naive" -> Naive::new;
            case "bitmask" -> Bitmask::new;
            case "mrv:textbook" -> FewestCandidates::new;
            case "ac3" -> Ac3::new;
            case "singles" -> options.flag("lcv") ? LeastConstraining::new : Singles::new;
            default -> throw new IllegalStateException("no search for " + name);
          };
      return (Traceable)
          (puzzle, tally, tracer) ->
              puzzle.rules().cages().isEmpty()
                  ? search.apply(puzzle, tracer).run(tally)
                  : Result.unsupported("killer cages are not houses; use choco, cpsat or mrv");
    }
  }
}
