package sudokulab.command.compare.report;

import sudokulab.command.compare.model.Setup;
import sudokulab.command.compare.model.Trial;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.io.console.Output;

/** A report in the making. One that shows every puzzle takes the trials as they come. */
@FunctionalInterface
public interface Report {
  /** The forms that a report can take. */
  enum Format {
    TABLE,
    JSON,
    MARKDOWN,
    CSV,
    HTML
  }

  /** Starts a report. Its libraries load now, as Ctrl-C would leave no time for that later. */
  static Report open(Format format, Setup setup, Output out) {
    return switch (format) {
      case TABLE -> comparison -> out.print(TextReport.render(comparison, out.colour()));
      case MARKDOWN -> comparison -> out.print(MarkdownReport.render(comparison));
      case JSON -> new JsonReport(out);
      case CSV -> new CsvReport(setup, out);
      case HTML -> new HtmlReport(out::print);
    };
  }

  /** Takes the next trial. */
  default void add(Trial trial) {}

  /** Writes whatever is still to be written. */
  void finish(Comparison comparison);
}
