package sudokulab.compare.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;

/**
 * The result of a comparison, from which every report is made.
 *
 * @param machines where the times were measured: one, unless journals came from several
 * @param files the figures for each input, by its name
 */
public record Comparison(
    Setup setup,
    List<Machine> machines,
    Coverage coverage,
    SetScore overall,
    Map<String, SetScore> files,
    Examples examples) {
  /** Returns whether a puzzle stayed unconfirmed or is missing, or a backend failed. */
  public boolean lacksAnswers() {
    return overall.unconfirmed() + coverage.missing() > 0
        || overall.scores().stream().anyMatch(score -> score.counts().errors() > 0);
  }

  /** Returns what is amiss with the journals behind it, one sentence each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(coverage.warnings());
    warnOfMixed("CPUs", Machine::cpu, warnings);
    warnOfMixed("numbers of cores", machine -> String.valueOf(machine.cores()), warnings);
    warnOfMixed("operating systems", Machine::os, warnings);
    warnOfMixed("JDKs", Machine::jdk, warnings);
    warnOfMixed("releases of Sudoku Lab", Machine::release, warnings);
    return warnings;
  }

  private void warnOfMixed(String what, Function<Machine, String> part, List<String> warnings) {
    List<String> kinds = machines.stream().map(part).distinct().toList();
    if (kinds.size() > 1) {
      String list = String.join("; ", kinds);
      warnings.add("Warning: the times come from different " + what + ": " + list + ".");
    }
  }

  /** Returns the trial, if there is exactly one. */
  public Optional<Trial> only() {
    return overall.puzzles() == 1 ? Optional.of(examples.first().get(0)) : Optional.empty();
  }
}
