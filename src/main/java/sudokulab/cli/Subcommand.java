package sudokulab.cli;

import sudokulab.cli.options.Exit;
import sudokulab.io.console.Terminal;

/** One command of {@code sudoku}. picocli fills in its fields before it runs. */
interface Subcommand {
  /**
   * Does the work. Ctrl-C arrives as an interrupt: print the results so far and let the exception
   * go on, or return {@link Exit#INTERRUPTED}.
   */
  Exit run(Terminal terminal) throws InterruptedException;
}
