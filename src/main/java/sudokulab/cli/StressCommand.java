package sudokulab.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.cli.options.BackendOptions;
import sudokulab.cli.options.Converters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.ExternalOptions;
import sudokulab.cli.options.FormatOptions;
import sudokulab.cli.options.LimitOptions;
import sudokulab.cli.options.StressPuzzleOptions;
import sudokulab.cli.options.UsageException;
import sudokulab.command.stress.PuzzleKind;
import sudokulab.command.stress.Stress;
import sudokulab.command.stress.StressCase;
import sudokulab.command.stress.StressResult;
import sudokulab.command.stress.report.MarkSheet;
import sudokulab.command.stress.report.Reproduction;
import sudokulab.command.stress.report.StressReport;
import sudokulab.io.Figures;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.io.report.Format;
import sudokulab.io.report.Renderer;
import sudokulab.run.Pipeline;
import sudokulab.solver.Limits;

/** {@code sudoku stress}. */
@Command(
    name = "stress",
    description = "Find the kinds of puzzle that a solver gets wrong, or mark a whole class.",
    footer = {
      "  sudoku stress --external 'mine=python3 docs/solver.py'",
      "  sudoku stress -b choco --seed 7 --rounds 1000",
      "  sudoku stress --submissions class -o marks.csv"
    })
final class StressCommand implements Subcommand {
  private static final Limits DEFAULTS = Limits.DEFAULT.withTime(Duration.ofSeconds(10));
  private static final Duration SHRINKING = Duration.ofSeconds(30);
  private static final Duration SHRINKING_IN_CLASS = Duration.ofSeconds(4);

  @Mixin StressPuzzleOptions puzzles;
  @Mixin ExternalOptions externals;
  @Mixin BackendOptions backends;
  @Mixin LimitOptions limits;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Solvers to test at once (default 1).")
  int threads = 1;

  @Mixin FormatOptions output;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    try {
      return run(terminal, output.format(EnumSet.complementOf(EnumSet.of(Format.SVG))));
    } finally {
      externals.close();
    }
  }

  private Exit run(Terminal terminal, Format format) throws InterruptedException {
    Set<PuzzleKind> kinds = puzzles.kinds();
    List<Stress> runs =
        externals.after(backends.orElse(), puzzles.size(), false).stream()
            .map(solver -> new Stress(solver, kinds, limits.over(DEFAULTS)))
            .toList();
    if (runs.isEmpty()) {
      throw new UsageException(
          "name a solver to test, with --external NAME=COMMAND, --submissions DIR or -b NAME");
    }
    Reproduction reproduction = new Reproduction(this::words, puzzles.words());
    boolean singly = format == Format.TABLE && !externals.isClass();
    List<Stress> unreported = new ArrayList<>(runs);
    try (Stream<StressCase> cases = puzzles.open(backends.seed, terminal);
        Output out = output.open(terminal, puzzles.inputs)) {
      Renderer renderer = Renderer.of(format, out.colour());
      Consumer<Stress> report =
          run -> {
            unreported.remove(run);
            if (singly) {
              print(
                  new StressReport(run.result(), reproduction),
                  run == runs.get(0),
                  renderer,
                  terminal,
                  out);
            }
          };
      try {
        test(runs, cases, terminal, report);
      } finally {
        // After Ctrl-C, what has been found is still reported.
        unreported.stream().limit(1).toList().forEach(report);
        out.print(singly ? "" : renderer.render(new MarkSheet(results(runs), reproduction)));
      }
      out.complete();
    }
    return Exit.of(
        results(runs).stream().anyMatch(result -> result.failed() > 0),
        puzzles.hadBadInput(),
        results(runs).stream().anyMatch(result -> result.tried() == 0));
  }

  private void test(
      List<Stress> runs, Stream<StressCase> cases, Terminal terminal, Consumer<Stress> report)
      throws InterruptedException {
    Supplier<Iterator<StressCase>> source =
        runs.size() > 1 ? cases.toList()::iterator : cases::iterator;
    Duration shrinking = externals.isClass() ? SHRINKING_IN_CLASS : SHRINKING;
    Iterator<Stress> waiting = runs.iterator();
    AtomicLong done = new AtomicLong();
    long total = puzzles.count() * runs.size();
    try (Progress progress = new Progress(terminal, "stress", true)) {
      progress.update(0, total);
      Pipeline.<Stress, Stress>run(
          threads,
          () -> waiting.hasNext() ? waiting.next() : null,
          run -> {
            try {
              externals.introduce(run.result().solver(), terminal);
              run.run(
                  source.get(), shrinking, () -> progress.update(done.incrementAndGet(), total));
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
            return run;
          },
          report);
    }
  }

  private static void print(
      StressReport report, boolean first, Renderer renderer, Terminal terminal, Output out) {
    terminal.clearProgress();
    out.print((first ? "" : "\n") + renderer.render(report));
    out.flush();
  }

  private static List<StressResult> results(List<Stress> runs) {
    return runs.stream().map(Stress::result).toList();
  }

  private List<String> words(NamedBackend solver) {
    List<String> words =
        new ArrayList<>(List.of(System.getProperty("sudoku.command", "sudoku"), "stress"));
    words.addAll(externals.words(solver).orElseGet(() -> backends.words(solver)));
    add(words, "--seed", backends.seed == 0 ? null : backends.seed);
    add(words, "--limit", limits.solutions);
    add(
        words,
        "--timeout",
        limits.time == null ? null : Figures.typed(limits.over(DEFAULTS).time()));
    return words;
  }

  private static void add(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }
}
