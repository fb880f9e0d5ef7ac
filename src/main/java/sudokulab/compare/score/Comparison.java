package sudokulab.compare.score;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sudokulab.compare.trial.Machine;
import sudokulab.compare.trial.Setup;
import sudokulab.compare.trial.Trial;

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
    Summary overall,
    Map<String, Summary> files,
    Examples examples) {
  /** Returns whether a puzzle stayed unconfirmed or is missing, or a backend failed. */
  public boolean lacksAnswers() {
    return overall.unconfirmed() + coverage.missing() > 0
        || overall.standings().stream().anyMatch(standing -> standing.counts().errors() > 0);
  }

  /** Returns the trial, if there is exactly one. */
  public Optional<Trial> only() {
    return overall.puzzles() == 1 ? Optional.of(examples.first().get(0)) : Optional.empty();
  }
}
