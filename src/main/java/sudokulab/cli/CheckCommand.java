package sudokulab.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.backend.Backends;
import sudokulab.backend.Fastest;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.cli.options.BackendOptions;
import sudokulab.cli.options.Converters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.FormatOptions;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.UsageException;
import sudokulab.command.check.CheckOptions;
import sudokulab.command.check.CheckRun;
import sudokulab.command.check.CheckTotals;
import sudokulab.io.answers.Submissions;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.Source;
import sudokulab.io.report.Format;
import sudokulab.solver.Limits;

/** {@code sudoku check}. */
@Command(
    name = "check",
    description = "Check that each puzzle has one solution, and that the answers to it are right.",
    footer = {
      "  sudoku check puzzles/hard.txt --confirm",
      "  sudoku solve puzzles/easy.txt | sudoku check puzzles/easy.txt -"
    })
final class CheckCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A puzzle, a file of puzzles, or - for standard input.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ANSWERS",
      description =
          "A file of answers, with the same ids or in the same order. Without it, any"
              + " answers in FILE are checked.")
  @Nullable String answersFile;

  @Mixin BackendOptions backends;

  @Option(
      names = "--confirm",
      description =
          "Confirm each verdict with two independent backends. If the backends of -b are"
              + " not enough, mrv, cpsat and choco are added.")
  boolean confirm;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Time per puzzle and backend, such as 500ms, 10s or 2m (default 60s).")
  Duration time = Limits.DEFAULT.time();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Number of threads (default: one per core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--puzzle-field",
      paramLabel = "NAME",
      description = "The column or field that holds the puzzle.")
  @Nullable String puzzleField;

  @Option(
      names = "--answer-field",
      paramLabel = "NAME",
      description = "The column or field that holds the answer to check.")
  @Nullable String answerField;

  @Option(
      names = "--reference-field",
      paramLabel = "NAME",
      description = "The column or field that holds the reference solution.")
  @Nullable String referenceField;

  @Option(
      names = "--by",
      paramLabel = "FIELD",
      description =
          "Group the scores by this field, such as model (default: by the number of givens).")
  String by = "givens";

  @Option(names = "--all", description = "Also list the puzzles that have no problem.")
  boolean all;

  @Mixin FormatOptions output;
  @Mixin InputOptions input;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    Format format = output.format(EnumSet.complementOf(EnumSet.of(Format.SVG, Format.JUNIT)));
    if (file.equals("-") && file.equals(answersFile)) {
      throw new UsageException("only one of FILE and ANSWERS can be standard input");
    }
    String group = by.equals("givens") ? null : by;
    List<NamedBackend> named = backends.orElse();
    CheckOptions asked =
        new CheckOptions(
            withDefaults(named),
            Math.max(1, named.size()),
            confirm,
            time,
            threads,
            format,
            all,
            group);
    ReadOptions options =
        input
            .options()
            .withAnswers(new FieldChoice(puzzleField, answerField, referenceField, group, false));
    Source answers = answersFile == null ? null : Source.of(answersFile, terminal.in());
    try (Submissions submissions =
            new Submissions(Source.of(file, terminal.in()), answers, options, terminal::longNote);
        Output out =
            output.open(
                terminal, answersFile == null ? List.of(file) : List.of(file, answersFile))) {
      CheckTotals summary = new CheckRun(asked, submissions, out, terminal).run();
      out.complete();
      return Exit.of(summary.foundWrong(), summary.foundBadInput(), summary.foundUnanswered());
    }
  }

  private List<NamedBackend> withDefaults(List<NamedBackend> named) {
    if (!confirm) {
      return named.isEmpty() ? List.of(NamedBackend.of("the backend", new Fastest())) : named;
    }
    List<NamedBackend> all = new ArrayList<>(named);
    Stream.of("mrv", "cpsat", "choco")
        .filter(name -> named.stream().noneMatch(each -> each.unlabelled().equals(name)))
        .forEach(name -> all.add(Backends.create(name, backends.seed)));
    return all;
  }
}
