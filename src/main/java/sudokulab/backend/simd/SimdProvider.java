package sudokulab.backend.simd;

import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Settings;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code simd}. */
public final class SimdProvider implements Provider {
  @Override
  public String name() {
    return "simd";
  }

  /** It leaves some puzzles to the search of {@code mrv}. */
  @Override
  public String family() {
    return "mrv";
  }

  @Override
  public String summary() {
    return "The deductions of mrv with one puzzle per vector lane, for batches of classic 9x9.";
  }

  @Override
  public Backend create(Settings settings) {
    return new SimdBackend(1);
  }
}
