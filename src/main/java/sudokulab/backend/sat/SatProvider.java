package sudokulab.backend.sat;

import java.util.List;
import sudokulab.backend.spi.Enumerator;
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
  public String engine() {
    return "Sat4j " + Versions.of("sat4j");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.choice(
            "encoding",
            "Whether to add the redundant clauses with which propagation finds hidden singles.",
            "extended",
            "minimal"));
  }

  @Override
  public Backend create(Settings settings) {
    boolean extended = settings.choice("encoding").equals("extended");
    return (puzzle, tally) ->
        Enumerator.search(puzzle, tally, part -> new SatRun(part, extended, tally));
  }
}
