package sudokulab.backend.cpsat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Versions;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code cpsat}. */
public final class CpSatProvider implements Provider {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public String summary() {
    return "Constraint programming on top of a SAT solver that learns clauses.";
  }

  @Override
  public String nodeUnit() {
    return "branches";
  }

  @Override
  public String engine(Settings settings) {
    return "OR-Tools CP-SAT " + Versions.of("ortools");
  }

  @Override
  public List<String> shares(Settings settings) {
    return settings.choice("encoding").equals("bool")
        ? List.of(name(), BooleanModel.NAME)
        : List.of(name());
  }

  @Override
  public Optional<String> engineClass() {
    return Optional.of("/com/google/ortools/Loader.class");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.choice(
            "encoding",
            "A Boolean per candidate with exactly-one, or an integer per cell with AllDifferent.",
            "bool",
            "int"),
        Setting.choice(
            "presolve",
            "Let the engine simplify the model before it searches. With auto, it does so"
                + " only if the search is long.",
            "auto",
            "true",
            "false"),
        Setting.choice(
            "search",
            "Plain clause learning, or the engine's defaults: LP, symmetry and so on.",
            "lean",
            "default"),
        Setting.flag(
            "implied",
            "Add the sums, bounds and digit sets that cages and other sums imply.",
            true),
        Setting.number("workers", "Threads that search one puzzle.", 1));
  }

  @Override
  public Optional<String> parameters() {
    return Optional.of("Any of the engine's own parameters, such as param.linearization_level=2.");
  }

  @Override
  public Map<String, Map<String, String>> presets() {
    return Map.of(
        "textbook",
        Map.of("encoding", "int", "presolve", "true", "search", "default", "implied", "false"));
  }

  @Override
  public Backend create(Settings settings) {
    return new CpSatBackend(settings);
  }
}
