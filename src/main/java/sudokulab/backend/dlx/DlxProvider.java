package sudokulab.backend.dlx;

import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.spi.Provider;
import sudokulab.spi.Settings;
import sudokulab.spi.Traceable;

/** The catalogue entry of {@code dlx}. */
public final class DlxProvider implements Provider {
  @Override
  public String name() {
    return "dlx";
  }

  @Override
  public String summary() {
    return "Exact cover with dancing links.";
  }

  @Override
  public Backend create(Settings settings) {
    return (Traceable)
        (puzzle, tally, tracer) ->
            puzzle.rules().cages().isEmpty()
                ? new ExactCover(puzzle, tracer).run(tally)
                : Result.unsupported("a cage's sum is no exact cover; use choco, cpsat or mrv");
  }
}
