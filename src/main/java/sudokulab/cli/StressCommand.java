package sudokulab.cli;

import picocli.CommandLine.Command;
import sudokulab.console.Terminal;

/** {@code sudoku stress}. */
@Command(name = "stress")
final class StressCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new UsageException("not built yet");
  }
}
