package sudokulab.backend.sat;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.encoding.Cnf;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Versions;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code sat}. */
public final class SatProvider implements Provider {
  @Override
  public String name() {
    return "sat";
  }

  @Override
  public String summary() {
    return "Clause learning: each dead end adds a clause, so that no mistake is made twice.";
  }

  @Override
  public String nodeUnit() {
    return "decisions";
  }

  @Override
  public String engine(Settings settings) {
    return "Sat4j " + Versions.of("sat4j");
  }

  @Override
  public List<String> shares(Settings settings) {
    return List.of(name(), BooleanModel.NAME);
  }

  @Override
  public Optional<String> engineClass() {
    return Optional.of("/org/sat4j/specs/ISolver.class");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.choice(
            "encoding",
            "The extended encoding has extra clauses, which let the solver find hidden singles.",
            "extended",
            "minimal"));
  }

  @Override
  public Backend create(Settings settings) {
    BooleanModel.Strength strength =
        settings.choice("encoding").equals("extended")
            ? BooleanModel.Strength.EXTENDED
            : BooleanModel.Strength.MINIMAL;
    return new SatBackend((puzzle, timeCheck) -> Cnf.reduced(puzzle, strength, timeCheck), null);
  }

  /**
   * Returns a backend for one search of at most two solutions. Where it finds fewer, the lines that
   * it passes on are a proof for the formula of {@link Dimacs#writePlain}.
   */
  public static Backend proving(Consumer<String> proof) {
    return new SatBackend(Cnf::plain, proof);
  }
}
