package sudokulab.backend.choco;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Versions;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code choco}. */
public final class ChocoProvider implements Provider {
  @Override
  public String name() {
    return "choco";
  }

  @Override
  public String summary() {
    return "Constraint programming: an integer variable per cell, an AllDifferent per house.";
  }

  @Override
  public String nodeUnit() {
    return "decisions";
  }

  @Override
  public String engine(Settings settings) {
    return "Choco " + Versions.of("choco");
  }

  @Override
  public Optional<String> engineClass() {
    return Optional.of("/org/chocosolver/solver/Model.class");
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.choice(
            "consistency",
            "What AllDifferent deduces: arc or bounds consistency, forward checking, Choco's own"
                + " mix, or a not-equals for each pair.",
            "auto",
            "AC",
            "BC",
            "FC",
            "DEFAULT",
            "NEQ"),
        Setting.choice(
            "search",
            "How to choose the cell to guess: by fewest candidates, by candidates divided"
                + " by weighted degree or by failure rate, in reading order, or as Choco does by"
                + " default.",
            "auto",
            "mindom",
            "domwdeg",
            "failrate",
            "input",
            "default"),
        Setting.flag(
            "restarts",
            "Restart the search until it finds a solution, and remember failed branches"
                + " (nogoods).",
            false),
        Setting.choice("learning", "Learn a clause from each dead end.", "auto", "true", "false"),
        Setting.flag("implied", "State sums as tables, and add those that cages imply.", true),
        Setting.flag(
            "lean",
            "Leave out the candidates that the givens exclude, and skip Choco's own checks.",
            true));
  }

  @Override
  public Map<String, Map<String, String>> presets() {
    return Map.of(
        "textbook",
        Map.of(
            "consistency", "DEFAULT",
            "search", "default",
            "learning", "false",
            "implied", "false",
            "lean", "false"));
  }

  @Override
  public Backend create(Settings settings) {
    return new ChocoBackend(settings);
  }
}
