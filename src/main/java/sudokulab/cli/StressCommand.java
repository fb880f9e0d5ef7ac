package sudokulab.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.cli.options.BackendOptions;
import sudokulab.cli.options.Converters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.ExternalOptions;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.LimitOptions;
import sudokulab.cli.options.OutputOption;
import sudokulab.cli.options.UsageException;
import sudokulab.command.stress.AwkwardPuzzles;
import sudokulab.command.stress.Reproduction;
import sudokulab.command.stress.Stress;
import sudokulab.command.stress.StressCase;
import sudokulab.command.stress.StressReport;
import sudokulab.command.stress.StressResult;
import sudokulab.io.Figures;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.solver.Limits;

/** {@code sudoku stress}. */
@Command(
    name = "stress",
    description = "Hunt for a puzzle that a solver gets wrong, and shrink it.",
    footer = {
      "  sudoku stress --external 'mine=python3 docs/solver.py'",
      "  sudoku stress -b choco --seed 7 --rounds 1000"
    })
final class StressCommand implements Subcommand {
  private static final Limits DEFAULTS = Limits.DEFAULT.withTime(Duration.ofSeconds(10));
  private static final int ROUNDS = 200;
  private static final int SIZE = 9;

  @Parameters(
      paramLabel = "FILE",
      description = "Try these puzzles in place of the seeded ones: files, - or puzzles.")
  List<String> inputs = new ArrayList<>();

  @Mixin ExternalOptions externals;
  @Mixin BackendOptions backends;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Puzzles to try (default 200).")
  @Nullable Integer rounds;

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Size of the puzzles, from 4 to 16 (default 9).")
  @Nullable Integer size;

  @Mixin LimitOptions limits;
  @Mixin OutputOption output;

  private boolean badInput;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    List<NamedBackend> solvers = new ArrayList<>(backends.orElse());
    solvers.addAll(externals.backends());
    checkUsage(solvers.size());
    boolean wrong = false;
    boolean untested = false;
    try (Output out = output.open(terminal, inputs)) {
      for (NamedBackend solver : solvers) {
        Optional<String> problem = solver.backend().load();
        problem.ifPresent(cause -> terminal.note(solver.name() + " cannot run: " + cause));
        StressResult result = problem.isPresent() ? null : stress(solver, terminal, out);
        wrong |= result instanceof StressResult.Failed;
        untested |=
            result == null || (result instanceof StressResult.Passed all && all.passed() == 0);
      }
      out.complete();
    }
    return Exit.of(wrong, badInput, untested);
  }

  private void checkUsage(int solvers) {
    if (solvers == 0) {
      throw new UsageException("name a solver to test, with --external NAME=COMMAND or -b NAME");
    }
    if (!inputs.isEmpty() && (rounds != null || size != null)) {
      throw new UsageException("--rounds and --size choose seeded puzzles, so they take no FILE");
    }
    if (solvers > 1 && inputs.contains("-")) {
      throw new UsageException("standard input can be read for only one solver");
    }
  }

  private StressResult stress(NamedBackend solver, Terminal terminal, Output out)
      throws InterruptedException {
    Stress stress = new Stress(solver.backend(), limits.over(DEFAULTS));
    StressReport report = new StressReport(solver.name(), reproduction(solver), out.colour());
    try (Progress progress = new Progress(terminal, "stress", true)) {
      if (inputs.isEmpty()) {
        int total = Objects.requireNonNullElse(rounds, ROUNDS);
        progress.update(0, total);
        stress.run(
            Stream.generate(seeded()::next).limit(total).iterator(),
            done -> progress.update(done, total));
      } else {
        try (Entries entries = new InputOptions().open(inputs, terminal)) {
          stress.run(
              StressCase.from(entries, message -> complain(terminal, message)).iterator(),
              done -> progress.update(done, -1));
        }
      }
    } catch (InterruptedException e) {
      out.print(report.text(stress.result(), true));
      throw e;
    }
    out.print(report.text(stress.result(), false));
    out.flush();
    return stress.result();
  }

  private AwkwardPuzzles seeded() throws InterruptedException {
    try {
      return new AwkwardPuzzles(Objects.requireNonNullElse(size, SIZE), backends.seed);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--size: " + e.getMessage());
    }
  }

  private void complain(Terminal terminal, String message) {
    badInput = true;
    terminal.note(message);
  }

  private Reproduction reproduction(NamedBackend solver) {
    List<String> words =
        new ArrayList<>(List.of(System.getProperty("sudoku.command", "sudoku"), "stress"));
    if (solver.backend() instanceof OutOfProcess) {
      add(words, "--external", solver.name() + "=" + solver.options().get("command"));
    } else {
      add(words, "-b", solver.name());
    }
    add(words, "--seed", backends.seed == 0 ? null : backends.seed);
    add(words, "--limit", limits.solutions);
    add(
        words,
        "--timeout",
        limits.time == null ? null : Figures.typed(limits.over(DEFAULTS).time()));
    List<String> puzzles = new ArrayList<>(inputs);
    add(puzzles, "--size", size);
    add(puzzles, "--rounds", rounds);
    return new Reproduction(words, puzzles);
  }

  private static void add(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }
}
