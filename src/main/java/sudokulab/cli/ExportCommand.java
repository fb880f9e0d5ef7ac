package sudokulab.cli;

import picocli.CommandLine.Command;
import sudokulab.console.Terminal;

/** {@code sudoku export}. */
@Command(name = "export")
final class ExportCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new UsageException("not built yet");
  }
}
