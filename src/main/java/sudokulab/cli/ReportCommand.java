package sudokulab.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.ReportOptions;
import sudokulab.compare.Merge;
import sudokulab.compare.journal.JournalSet;
import sudokulab.io.console.Terminal;

/** {@code sudoku report}. */
@Command(
    name = "report",
    description = "Write a report from one or more journals that 'compare --journal' saved.",
    footer = {
      "  sudoku compare puzzles/hard.txt --shard 1/2 --journal 1.jsonl",
      "  sudoku compare puzzles/hard.txt --shard 2/2 --journal 2.jsonl",
      "  sudoku report 1.jsonl 2.jsonl --format html -o report.html"
    })
final class ReportCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "JOURNAL",
      description =
          "Journals of the same puzzles: the parts of one run, or runs of different backends.")
  List<String> journals = new ArrayList<>();

  @Mixin ReportOptions report;

  @Override
  public Exit run(Terminal terminal) {
    report.format();
    try (JournalSet opened = JournalSet.open(journals)) {
      return report.report(
          terminal, journals, opened.setup(), observer -> Merge.of(opened, observer));
    }
  }
}
