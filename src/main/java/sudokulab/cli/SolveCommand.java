package sudokulab.cli;

import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.SolveOptions;
import sudokulab.cli.options.UsageException;
import sudokulab.command.solve.SolveRequest;
import sudokulab.io.console.Terminal;

/** {@code sudoku solve}. */
@Command(
    name = "solve",
    description = "Solve each puzzle with the fastest backend for it, or with the backend of -b.",
    footer = {"  sudoku solve puzzles/hard.txt", "  sudoku solve --all 12..34.........."})
final class SolveCommand implements Subcommand {
  @Option(names = "--all", description = "List every solution, up to --limit.")
  boolean all;

  @Option(
      names = "--true-candidates",
      description = "If there are several solutions, show the digits that each cell can have.")
  boolean trueCandidates;

  @Option(
      names = "--why",
      description = "If there is no solution, show which givens and rules conflict.")
  boolean why;

  @Mixin SolveOptions options;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    Set<SolveRequest.Extra> extras = EnumSet.noneOf(SolveRequest.Extra.class);
    if (trueCandidates) {
      extras.add(SolveRequest.Extra.TRUE_CANDIDATES);
    }
    if (why) {
      extras.add(SolveRequest.Extra.WHY);
    }
    if (all && !extras.isEmpty()) {
      throw new UsageException("--all cannot be used with --true-candidates or --why");
    }
    return options.run(all ? SolveRequest.Task.LIST : SolveRequest.Task.SOLVE, extras, terminal);
  }
}
