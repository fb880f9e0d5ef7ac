package sudokulab.cli.options;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.compare.Observer;
import sudokulab.compare.chart.ChartChoice;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;
import sudokulab.compare.report.Headline;
import sudokulab.compare.report.ReportBuilder;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Coverage;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.io.report.Format;
import sudokulab.io.report.Renderer;

/** The options of a comparison's report, and the way from a comparison to its report. */
public final class ReportOptions {
  @Mixin public FormatOptions output;

  @Option(
      names = "--chart",
      paramLabel = "NAME",
      description =
          "The figure that svg shows: cactus (the default), scatter, scatter:A,B for backends A and B, size, givens, distribution or mean.")
  @Nullable String chart;

  /** Returns the format that was asked for, or refuses it. Call this before any work is done. */
  public Format format() {
    Format format = output.format(Format.ofComparison());
    if (chart != null && format != Format.SVG) {
      throw new UsageException("--chart needs --format svg, or -o FILE.svg");
    }
    return format;
  }

  private @Nullable ChartChoice chart(Setup setup) {
    try {
      return chart == null ? null : ChartChoice.parse(chart, setup);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--chart: " + e.getMessage());
    }
  }

  /** Follows a comparison with a progress bar, reports its result, and returns the exit code. */
  public Exit report(
      Terminal terminal, List<String> inputs, Setup setup, Function<Observer, Comparison> work) {
    Format format = format();
    ChartChoice choice = chart(setup);
    try (Output out = output.open(terminal, inputs)) {
      Renderer renderer = Renderer.of(format, out.colour());
      ReportBuilder report =
          new ReportBuilder(
              setup,
              Set.of(format),
              rows -> {
                out.print(rows);
                out.flush();
              });
      Comparison comparison;
      try (Progress progress =
          new Progress(terminal, "compare", format != Format.CSV || !out.isTerminal())) {
        // Someone may still be typing the puzzles.
        if (!inputs.contains("-")) {
          progress.begin();
        }
        comparison = work.apply(observer(terminal, report, progress));
      }
      Coverage coverage = comparison.coverage();
      if (comparison.overall().puzzles() == 0
          && coverage.unreadable() > 0
          && !coverage.interrupted()) {
        return Exit.BAD_INPUT;
      }
      if (format != Format.TABLE || !out.isTerminal()) {
        comparison.warnings().forEach(terminal::note);
      }
      if (format == Format.SVG) {
        // A figure does not show whether the backends agree.
        terminal.note(Headline.of(comparison));
      }
      out.print(renderer.render(report.report(comparison, choice)));
      if (coverage.interrupted()) {
        return Exit.INTERRUPTED;
      }
      out.complete();
      return Exit.of(
          comparison.overall().disagreed() > 0,
          coverage.unreadable() > 0 || coverage.doubled(),
          comparison.lacksAnswers());
    }
  }

  private static Observer observer(Terminal terminal, ReportBuilder report, Progress progress) {
    return new Observer() {
      @Override
      public void trial(Trial trial) {
        report.trial(trial);
      }

      @Override
      public void progress(long done, long expected) {
        progress.update(done, expected);
      }

      @Override
      public void note(String message) {
        terminal.note(message);
      }
    };
  }
}
