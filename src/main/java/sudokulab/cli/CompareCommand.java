package sudokulab.cli;

import picocli.CommandLine.Command;
import sudokulab.console.Terminal;

/** {@code sudoku compare}. */
@Command(name = "compare")
final class CompareCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new UsageException("not built yet");
  }
}
