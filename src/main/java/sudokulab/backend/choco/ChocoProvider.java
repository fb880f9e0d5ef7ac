package sudokulab.backend.choco;

import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.spi.Provider;
import sudokulab.spi.Settings;

/** The catalogue entry of {@code choco}. */
public final class ChocoProvider implements Provider {
  @Override
  public String name() {
    return "choco";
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
