package sudokulab.compare.stats;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;

/** Takes trials one by one, and makes the {@link Comparison} of them all. */
public final class Scoreboard {
  private final Setup setup;
  private final SetTotals overall;
  private final Map<String, SetTotals> files = new LinkedHashMap<>();
  private final Set<Machine> machines = new LinkedHashSet<>();
  private final Examples examples = new Examples();

  /** Starts with no trial. */
  public Scoreboard(Setup setup) {
    this.setup = setup;
    this.overall = new SetTotals(setup);
  }

  /** Counts a trial. */
  public void add(Trial trial) {
    overall.add(trial);
    files.computeIfAbsent(trial.task().origin().source(), file -> new SetTotals(setup)).add(trial);
    machines.addAll(trial.machines());
    examples.add(trial);
  }

  /** Returns the result. No trial may be added afterwards. */
  public Comparison comparison(Coverage coverage) {
    Map<String, SetScore> summaries = new LinkedHashMap<>();
    files.forEach((file, totals) -> summaries.put(file, totals.summary()));
    return new Comparison(
        setup, List.copyOf(machines), coverage, overall.summary(), summaries, examples);
  }
}
