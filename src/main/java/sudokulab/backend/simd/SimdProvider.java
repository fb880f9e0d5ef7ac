package sudokulab.backend.simd;

import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.spi.Provider;
import sudokulab.spi.Settings;

/** The catalogue entry of {@code simd}. */
public final class SimdProvider implements Provider {
  @Override
  public String name() {
    return "simd";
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
