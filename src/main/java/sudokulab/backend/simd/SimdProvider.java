package sudokulab.backend.simd;

import sudokulab.solver.Backend;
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
    return "The deductions of mrv with one puzzle per vector lane, for batches of classic 9x9.";
  }

  @Override
  public Backend create(Settings settings) {
    return new SimdBackend();
  }
}
