package sudokulab;

import java.util.OptionalDouble;
import sudokulab.command.compare.report.TextReport;
import sudokulab.command.compare.stats.BackendScore;
import sudokulab.command.compare.stats.Comparison;

/** What {@link SudokuLab#compare} found. A backend's name that was not compared is refused. */
public final class Outcome {
  private static final double NANOS_PER_MICRO = 1000;

  private final Comparison comparison;

  Outcome(Comparison comparison) {
    this.comparison = comparison;
  }

  /** Returns the number of puzzles that at least two backends decided, with none wrong. */
  public long confirmed() {
    return comparison.overall().confirmed();
  }

  /**
   * Returns how many of those two independent backends decided. Your own objects count as
   * independent.
   */
  public long independent() {
    return comparison.overall().independent();
  }

  /** Returns the number of puzzles that fewer than two backends decided, with none wrong. */
  public long unconfirmed() {
    return comparison.overall().unconfirmed();
  }

  /** Returns the number of puzzles on which some backend is wrong. */
  public long disagreed() {
    return comparison.overall().disagreed();
  }

  /** Returns the number of puzzles that a backend decided. */
  public long decided(String backend) {
    return score(backend).counts().decided();
  }

  /** Returns the number of puzzles on which the evidence shows a backend wrong. */
  public long wrong(String backend) {
    return score(backend).counts().wrong();
  }

  /** Returns a backend's mean time per puzzle in microseconds, unless it was timed on none. */
  public OptionalDouble meanMicros(String backend) {
    BackendScore.Times times = score(backend).times();
    return times == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(times.mean().value() / NANOS_PER_MICRO);
  }

  /** Returns the report that {@code sudoku compare} prints, with the evidence of any fault. */
  @Override
  public String toString() {
    return TextReport.render(comparison);
  }

  private BackendScore score(String backend) {
    return comparison.overall().scores().stream()
        .filter(score -> score.backend().name().equals(backend))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("'" + backend + "' was not compared"));
  }
}
