package sudokulab.cli;

import picocli.CommandLine.Command;
import sudokulab.console.Terminal;

/** {@code sudoku generate}. */
@Command(name = "generate")
final class GenerateCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    throw new UsageException("not built yet");
  }
}
