package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.backend.Fastest;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.command.solve.SolveProblems;
import sudokulab.command.solve.SolveRequest;
import sudokulab.command.solve.SolveRun;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;

/** What {@code solve} and {@code count} share: their options, and the call that runs them. */
public final class SolveOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A puzzle, a file of puzzles, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin BackendOptions backends = new BackendOptions();
  @Mixin LimitOptions limits = new LimitOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Number of threads (default: one per core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (default), line, grid, csv or json. On a terminal, text draws a single"
              + " puzzle. Otherwise it is the same as line.")
  SolveRequest.Format format = SolveRequest.Format.TEXT;

  @Mixin OutputOption output = new OutputOption();
  @Mixin InputOptions input = new InputOptions();

  /** Returns the defaults, for these inputs. */
  public static SolveOptions of(List<String> files) {
    SolveOptions options = new SolveOptions();
    options.files = files;
    return options;
  }

  public Exit run(SolveRequest.Task task, Set<SolveRequest.Extra> extras, Terminal terminal)
      throws InterruptedException {
    output.checkExtension(format);
    Limits defaults =
        Limits.DEFAULT.withSolutions(task == SolveRequest.Task.SOLVE ? 2 : Limits.ALL);
    SolveRequest request =
        new SolveRequest(task, format, backend(), limits.over(defaults), threads, extras);
    try (Entries entries = input.open(files, terminal);
        Output out = output.open(terminal, files)) {
      SolveProblems findings = SolveRun.run(request, entries, out, terminal);
      out.complete();
      return Exit.of(false, findings.unreadable(), findings.unanswered());
    }
  }

  private Backend backend() {
    List<NamedBackend> named = backends.orElse();
    if (named.size() > 1) {
      throw new UsageException("this command takes one backend; 'sudoku compare' runs several");
    }
    return named.isEmpty() ? new Fastest(threads) : named.get(0).backend();
  }
}
