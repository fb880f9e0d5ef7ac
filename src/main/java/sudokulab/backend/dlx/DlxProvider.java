package sudokulab.backend.dlx;

import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.spi.Provider;
import sudokulab.spi.Settings;

/** The catalogue entry of {@code dlx}. */
public final class DlxProvider implements Provider {
  @Override
  public String name() {
    return "dlx";
  }

  @Override
  public String summary() {
    return "Not built yet.";
  }

  @Override
  public Backend create(Settings settings) {
    return (puzzle, tally) -> Result.error(summary());
  }
}
