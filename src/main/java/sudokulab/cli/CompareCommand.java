package sudokulab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.cli.options.BackendOptions;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.ExternalOptions;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.PlanOptions;
import sudokulab.cli.options.ReportOptions;
import sudokulab.cli.options.UsageException;
import sudokulab.compare.ComparisonRun;
import sudokulab.compare.model.Shard;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;

/** {@code sudoku compare}. */
@Command(
    name = "compare",
    description =
        "Run several backends (default mrv,choco,cpsat), check that they agree, and time them.",
    footer = {
      "  sudoku compare puzzles/hard.txt",
      "  sudoku compare puzzles/hard.txt -b mrv,dlx --repeat 5 --shuffle",
      "  sudoku compare puzzles/hard.txt -b choco,models/ChocoModel.java",
      "  sudoku compare puzzles/hard.txt -b old=choco:textbook,choco -o table.tex",
      "  sudoku compare puzzles/hard.txt -o report.html"
    })
final class CompareCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A puzzle, a file of puzzles, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin BackendOptions backends;
  @Mixin ExternalOptions externals;
  @Mixin PlanOptions plan;
  @Mixin ReportOptions report;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description =
          "Save each result in FILE. If the run stops, repeat the command to continue it.")
  @Nullable Path journal;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      converter = Part.class,
      description = "Run only part K of N. Merge the journals of all parts with 'sudoku report'.")
  Shard shard = Shard.WHOLE;

  @Mixin InputOptions input;

  @Override
  public Exit run(Terminal terminal) {
    report.format();
    Path saved = journal;
    if (saved != null && saved.toString().equals("-")) {
      throw new UsageException(
          "a journal must be a file, not -, because it is read again to continue the run");
    }
    if (saved != null && report.output.writesTo(saved)) {
      throw new UsageException(
          "the output would replace the journal " + saved + "; choose another name");
    }
    try (Entries entries = input.open(files, terminal)) {
      ComparisonRun comparison = comparison(terminal);
      return report.report(
          terminal,
          files,
          comparison.setup(),
          observer ->
              saved == null
                  ? comparison.run(entries, shard, observer)
                  : comparison.run(entries, shard, saved, observer));
    } finally {
      externals.close();
    }
  }

  private ComparisonRun comparison(Terminal terminal) {
    List<NamedBackend> all = externals.after(backends.orElse("mrv", "choco", "cpsat"), 9, true);
    for (NamedBackend backend : all) {
      externals.introduce(backend, terminal);
      externals.explainUntested(backend, terminal);
    }
    try {
      return new ComparisonRun(all, plan.plan(backends.seed, all));
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  /** A shard, typed as K/N. */
  static final class Part implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      int slash = text.indexOf('/');
      try {
        return new Shard(
            Integer.parseInt(text.substring(0, Math.max(0, slash))),
            Integer.parseInt(text.substring(slash + 1)));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + text + "' is not K/N with K from 1 to N, such as 2/8");
      }
    }
  }
}
