package sudokulab.backend.cpsat;

import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.spi.Provider;
import sudokulab.spi.Settings;

/** The catalogue entry of {@code cpsat}. */
public final class CpSatProvider implements Provider {
  @Override
  public String name() {
    return "cpsat";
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
