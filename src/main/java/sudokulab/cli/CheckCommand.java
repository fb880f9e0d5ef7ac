package sudokulab.cli;

import picocli.CommandLine.Command;
import sudokulab.console.Terminal;

/** {@code sudoku check}. */
@Command(name = "check")
final class CheckCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new UsageException("not built yet");
  }
}
