package sudokulab.backend.simd;

import java.util.List;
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
  public List<String> shares(Settings settings) {
    return List.of("mrv");
  }

  @Override
  public String summary() {
    return "Like mrv, but it solves hundreds of classic 9x9 at once with vector instructions.";
  }

  @Override
  public Backend create(Settings settings) {
    return new SimdBackend(1);
  }
}
