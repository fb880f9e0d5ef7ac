package sudokulab.backend.cdcl;

import java.util.List;
import sudokulab.backend.cover.Groups;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Settings;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code cdcl}. */
public final class CdclProvider implements Provider {
  @Override
  public String name() {
    return "cdcl";
  }

  @Override
  public String summary() {
    return "Handwritten clause learning. Use it for large grids.";
  }

  @Override
  public List<String> shares(Settings settings) {
    return List.of(name(), Groups.NAME);
  }

  @Override
  public Backend create(Settings settings) {
    return new CdclBackend(Long.MAX_VALUE);
  }
}
