package sudokulab.compare.report;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.Observer;
import sudokulab.compare.chart.ChartChoice;
import sudokulab.compare.chart.Points;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.Comparison;
import sudokulab.io.Json;
import sudokulab.io.report.Format;
import sudokulab.io.report.Report;

/** Takes the trials of a comparison as they come, for the formats that show single puzzles. */
public final class ReportBuilder implements Observer {
  private final Points points = new Points();
  private final boolean charts;
  private final @Nullable CsvReport rows;
  private final Consumer<String> csv;

  /** Prepares for some formats. The rows of CSV are too many to keep, so they go to {@code csv}. */
  public ReportBuilder(Setup setup, Set<Format> formats, Consumer<String> csv) {
    this.charts = formats.contains(Format.HTML) || formats.contains(Format.SVG);
    this.rows = formats.contains(Format.CSV) ? new CsvReport(setup) : null;
    this.csv = csv;
    if (formats.contains(Format.JSON)) {
      // After Ctrl-C there would be no time to load it.
      Json.mapper();
    }
  }

  @Override
  public void trial(Trial trial) {
    if (charts) {
      points.add(trial);
    }
    if (rows != null) {
      csv.accept(rows.of(trial));
    }
  }

  /** Returns the report. Its SVG shows this chart, or with null the usual one. */
  public Report report(Comparison comparison, @Nullable ChartChoice chart) {
    return new ComparisonReport(
        comparison, points, chart, rows == null ? "" : rows.pendingHeader());
  }
}
