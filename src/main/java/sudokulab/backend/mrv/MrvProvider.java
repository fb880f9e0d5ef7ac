package sudokulab.backend.mrv;

import java.util.List;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.solver.Backend;

/** The catalogue entry of {@code mrv}. */
public final class MrvProvider implements Provider {
  @Override
  public String name() {
    return "mrv";
  }

  @Override
  public String summary() {
    return "Handwritten bitmask search. It has a faster form for classic 9x9.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.flag(
            "implied",
            "For sums, also use their possible sets of digits, and the sums that the houses"
                + " imply.",
            true));
  }

  @Override
  public Backend create(Settings settings) {
    Sums sums = settings.flag("implied") ? Sums.TUNED : Sums.PLAIN;
    return new MrvBackend(Long.MAX_VALUE, (rules, timeCheck) -> new Model(rules, sums, timeCheck));
  }
}
