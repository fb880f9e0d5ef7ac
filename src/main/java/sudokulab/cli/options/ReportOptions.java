package sudokulab.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.command.compare.Observer;
import sudokulab.command.compare.model.Setup;
import sudokulab.command.compare.model.Trial;
import sudokulab.command.compare.report.Report;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.command.compare.stats.Coverage;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;

/** {@code --format} and {@code --output} of a comparison, and the way from its result to both. */
public final class ReportOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table, json, markdown, csv or html. The default follows the extension of -o, or is table.")
  Report.@Nullable Format chosen;

  @Mixin OutputOption output;

  /** Returns whether the output goes to this file, which need not exist yet. */
  public boolean writesTo(Path path) {
    try {
      return output.file != null
          && output.file.toFile().getCanonicalFile().equals(path.toFile().getCanonicalFile());
    } catch (IOException e) {
      return false;
    }
  }

  private Report.Format format() {
    if (chosen != null) {
      return chosen;
    }
    String name = output.file == null ? "" : output.file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".json" -> Report.Format.JSON;
      case ".md" -> Report.Format.MARKDOWN;
      case ".csv" -> Report.Format.CSV;
      case ".html" -> Report.Format.HTML;
      default -> Report.Format.TABLE;
    };
  }

  /** Follows a comparison with a progress bar, reports its result, and returns the exit code. */
  public Exit report(
      Terminal terminal, List<String> inputs, Setup setup, Function<Observer, Comparison> work) {
    Report.Format format = format();
    try (Output out = output.open(terminal, inputs)) {
      Report report = Report.open(format, setup, out);
      Comparison comparison;
      try (Progress progress =
          new Progress(terminal, "compare", format != Report.Format.CSV || !out.isTerminal())) {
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
      if (format != Report.Format.TABLE || !out.isTerminal()) {
        comparison.warnings().forEach(terminal::note);
      }
      report.finish(comparison);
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

  private static Observer observer(Terminal terminal, Report report, Progress progress) {
    return new Observer() {
      @Override
      public void trial(Trial trial) {
        report.add(trial);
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
