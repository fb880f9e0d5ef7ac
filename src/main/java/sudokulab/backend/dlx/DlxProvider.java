package sudokulab.backend.dlx;

import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Traceable;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;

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
