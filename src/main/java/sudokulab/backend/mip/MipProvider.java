package sudokulab.backend.mip;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Versions;
import sudokulab.backend.worker.WorkerBackend;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code mip}. */
public final class MipProvider implements Provider {
  /**
   * No MIP solver can be relied on to stop at its time limit or on Ctrl-C, so each runs in a
   * worker. Starting one is slow, so there is one backend for each solver.
   */
  private final Map<MipSolver, Backend> backends = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "mip";
  }

  @Override
  public String summary() {
    return "Mixed-integer programming: a 0-1 variable per candidate, and branch and bound on the linear relaxation.";
  }

  @Override
  public String nodeUnit() {
    return "branch-and-bound nodes";
  }

  @Override
  public String engine(Settings settings) {
    return solver(settings).toString().replace("HIGHS", "HiGHS")
        + " in OR-Tools "
        + Versions.of("ortools");
  }

  @Override
  public List<String> shares(Settings settings) {
    return List.of(settings.choice("solver"), BooleanModel.NAME);
  }

  @Override
  public Optional<String> engineClass() {
    return Optional.of("/com/google/ortools/Loader.class");
  }

  @Override
  public List<Setting> settings() {
    return List.of(Setting.choice("solver", "The MIP solver.", "scip", "highs", "cbc"));
  }

  @Override
  public Backend create(Settings settings) {
    return backends.computeIfAbsent(
        solver(settings),
        solver -> WorkerBackend.streaming(name(), () -> MipBackend.loaded(solver)));
  }

  private static MipSolver solver(Settings settings) {
    return MipSolver.valueOf(settings.choice("solver").toUpperCase(Locale.ROOT));
  }
}
