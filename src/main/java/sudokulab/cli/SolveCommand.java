package sudokulab.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.SolveOptions;
import sudokulab.command.solve.SolveRequest;
import sudokulab.io.console.Terminal;

/** {@code sudoku solve}. */
@Command(
    name = "solve",
    description =
        "Answer each puzzle, in input order, with the fastest backend unless -b names one.",
    footer = {"  sudoku solve puzzles/hard.txt", "  sudoku solve --all 12..34.........."})
final class SolveCommand implements Subcommand {
  @Option(names = "--all", description = "List every solution, up to --limit.")
  boolean all;

  @Mixin SolveOptions options;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    return options.run(all ? SolveRequest.Task.LIST : SolveRequest.Task.SOLVE, terminal);
  }
}
