package sudokulab.backend.local;

import java.util.List;
import sudokulab.backend.cover.Groups;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Settings;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code local}. */
public final class LocalProvider implements Provider {
  @Override
  public String name() {
    return "local";
  }

  @Override
  public String summary() {
    return "Handwritten local search for one solution of a very large grid. It can never say"
        + " unique or none.";
  }

  @Override
  public String nodeUnit() {
    return "steps";
  }

  @Override
  public List<String> shares(Settings settings) {
    return List.of(name(), Groups.NAME);
  }

  @Override
  public Backend create(Settings settings) {
    return new LocalBackend(settings.seed(), Long.MAX_VALUE);
  }
}
