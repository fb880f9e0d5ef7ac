package sudokulab.backend.sat;

import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.spi.Provider;
import sudokulab.spi.Settings;

/** The catalogue entry of {@code sat}. */
public final class SatProvider implements Provider {
  @Override
  public String name() {
    return "sat";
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
