package sudokulab.cli;

import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.SolveOptions;
import sudokulab.command.solve.SolveRequest;
import sudokulab.io.console.Terminal;

/** {@code sudoku count}. */
@Command(
    name = "count",
    description = "Count each puzzle's solutions. A + after a count means that there may be more.",
    footer = {
      "  sudoku count ................",
      "  sudoku count puzzles/edge-cases.txt --limit 1000"
    })
final class CountCommand implements Subcommand {
  @Mixin SolveOptions options;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    return options.run(SolveRequest.Task.COUNT, Set.of(), terminal);
  }
}
