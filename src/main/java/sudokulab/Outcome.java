package sudokulab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.chart.ChartChoice;
import sudokulab.compare.report.ReportBuilder;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.Comparison;
import sudokulab.io.report.Format;
import sudokulab.io.report.Renderer;
import sudokulab.io.write.TextSpool;

/** What {@link SudokuLab#compare} found. A backend's name that was not compared is refused. */
public final class Outcome {
  private static final double NANOS_PER_MICRO = 1000;

  private final Comparison comparison;
  private final ReportBuilder builder;
  private final TextSpool csvRows;

  Outcome(Comparison comparison, ReportBuilder builder, TextSpool csvRows) {
    this.comparison = comparison;
    this.builder = builder;
    this.csvRows = csvRows;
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

  /**
   * Returns the geometric mean of a backend's times in microseconds. A time-out counts as at least
   * the limit. It is empty if the backend has no time for single puzzles, as with batches.
   */
  public OptionalDouble geometricMeanMicros(String backend) {
    BackendScore.Times times = score(backend).times();
    Double nanos = times == null ? null : times.geometricMean();
    return nanos == null ? OptionalDouble.empty() : OptionalDouble.of(nanos / NANOS_PER_MICRO);
  }

  /**
   * Returns the report in a format of {@code sudoku compare --format}: {@code table}, {@code
   * markdown}, {@code html}, {@code latex}, {@code svg}, {@code csv} or {@code json}.
   *
   * @throws IllegalArgumentException if there is no such format
   * @throws UncheckedIOException if the rows of a long CSV could not be kept in a temporary file
   */
  public String report(String format) {
    if (!Format.ofComparison().contains(Format.named(format))) {
      throw new IllegalArgumentException("a comparison cannot be written as " + format);
    }
    return render(Format.named(format), null);
  }

  /**
   * Returns a figure as SVG, named as in {@code sudoku compare --chart}: such as {@code cactus},
   * {@code size} or {@code scatter:mrv,cpsat}.
   *
   * @throws IllegalArgumentException if there is no such figure
   */
  public String chart(String name) {
    return render(Format.SVG, ChartChoice.parse(name, comparison.setup()));
  }

  /**
   * Writes the report to a file, in the format that the file's extension asks for.
   *
   * @throws IllegalArgumentException for an extension that cannot be written, such as {@code .pdf}
   */
  public void write(Path file) throws IOException {
    if (Format.isUnwritable(file)) {
      throw new IllegalArgumentException(Format.refusal(file, Format.list(Format.ofComparison())));
    }
    try {
      Files.writeString(file, render(Format.of(file), null));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns the report that {@code sudoku compare} prints, with the evidence of any fault. */
  @Override
  public String toString() {
    return render(Format.TABLE, null);
  }

  private String render(Format format, @Nullable ChartChoice chart) {
    String rows = format == Format.CSV ? csvRows.text() : "";
    return rows + Renderer.of(format, false).render(builder.report(comparison, chart));
  }

  private BackendScore score(String backend) {
    return comparison.overall().scores().stream()
        .filter(score -> score.backend().name().equals(backend))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("'" + backend + "' was not compared"));
  }
}
