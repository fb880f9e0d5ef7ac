package sudokulab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.cli.options.BackendOptions;
import sudokulab.cli.options.Converters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.LimitOptions;
import sudokulab.cli.options.OutputOption;
import sudokulab.cli.options.UsageException;
import sudokulab.grid.Puzzle;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.solver.Limits;
import sudokulab.trace.Trace;
import sudokulab.trace.TracePage;
import sudokulab.trace.TraceText;

/** {@code sudoku trace}. */
@Command(
    name = "trace",
    description = {
      "Show each step of a search, as text or on a web page.",
      "The default backend is singles for text, naive,singles,choco for a page, and choco for a killer."
    },
    footer = {
      "  sudoku trace puzzles/hard.txt -b naive,singles,choco -o trace.html",
      "  sudoku generate --difficulty hard | sudoku trace - -b singles"
    })
final class TraceCommand implements Subcommand {
  /** The values of {@code --format}. */
  enum Format {
    TEXT,
    HTML
  }

  @Parameters(
      paramLabel = "PUZZLE",
      description = "A puzzle, a file of puzzles, or - for standard input.")
  String source = "-";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text or html. The default is html with -o, unless FILE ends in .txt.")
  @Nullable Format format;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Stop each search after N steps (default 100000, at most 1000000).")
  int cap = 100_000;

  @Option(
      names = "--number",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Trace the Nth puzzle of the file (default 1).")
  @Nullable Integer number;

  @Mixin BackendOptions backendOptions;
  @Mixin LimitOptions limits;
  @Mixin InputOptions input;
  @Mixin OutputOption output;

  @Override
  public Exit run(Terminal terminal) {
    output.checkExtension(Format.HTML);
    if (cap > Trace.MOST_STEPS) {
      throw new UsageException("--max-steps can be at most " + Trace.MOST_STEPS + ", not " + cap);
    }
    boolean page =
        format == null
            ? output.file != null && !output.file.toString().endsWith(".txt")
            : format == Format.HTML;
    Entry.Good entry = read(terminal);
    List<NamedBackend> backends = backends(entry.puzzle(), page);
    try (Output out = output.open(terminal, List.of(source))) {
      List<Trace> traces = new ArrayList<>();
      for (NamedBackend backend : backends) {
        Trace trace = Trace.record(backend, entry.puzzle(), limits.over(Limits.DEFAULT), cap);
        traces.add(trace);
        if (page) {
          terminal.note(trace.name() + ": " + trace.ending());
        }
      }
      if (page) {
        out.print(TracePage.of(entry, traces));
      } else {
        TraceText.write(entry, traces, out::print);
      }
      if (Thread.interrupted()) {
        return Exit.INTERRUPTED;
      }
      out.complete();
      return Exit.of(false, false, !traces.stream().allMatch(Trace::succeeded));
    }
  }

  private Entry.Good read(Terminal terminal) {
    int wanted = number == null ? 1 : number;
    try (Entries entries = input.open(List.of(source), terminal)) {
      int read = 0;
      for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
        if (++read == wanted) {
          if (entry instanceof Entry.Bad bad) {
            throw new UsageException(bad.message());
          }
          if (number == null && entries.next() != null) {
            terminal.note("tracing the first of several puzzles; --number picks another");
          }
          return (Entry.Good) entry;
        }
      }
      throw new UsageException("there is no puzzle number " + wanted + ": the input has " + read);
    }
  }

  private List<NamedBackend> backends(Puzzle puzzle, boolean page) {
    boolean housesOnly = puzzle.rules().cages().isEmpty() && puzzle.rules().constraints().isEmpty();
    String simple = page ? "naive,singles,choco" : "singles";
    List<NamedBackend> backends = backendOptions.orElse((housesOnly ? simple : "choco").split(","));
    for (NamedBackend backend : backends) {
      Optional<String> obstacle = Trace.obstacle(backend);
      if (obstacle.isPresent()) {
        throw new UsageException(obstacle.get());
      }
    }
    return backends;
  }
}
